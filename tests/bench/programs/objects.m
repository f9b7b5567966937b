// Classes: fields, virtual methods and short-lived instances.
class Vector
  x y
  function init(x, y) this.x=x; this.y=y end
  function plus(other: Vector): Vector return Vector(x+other.x, y+other.y) end
end
class Body
  place: Vector; speed: Vector; turns
  function init(i)
    place=Vector(i, 2*i); speed=Vector(i%7-3, i%5-2); turns=0
  end
  function weight() return 1 end
  function move()
    place=place.plus(speed);
    if place.x<0 or place.x>240 then speed.x=-speed.x; turns+=weight() end;
    if place.y<0 or place.y>320 then speed.y=-speed.y; turns+=weight() end
  end
end
class Heavy is Body
  function weight() return 3 end
end
function simulate(steps)
  bodies=[];
  for i=1 to 40 do
    if i%2=0 then append(bodies, Body(i)) else append(bodies, Heavy(i)) end
  end;
  for step=1 to steps do
    for body in bodies do body.(Body)move() end
  end;
  sum=0;
  for body in bodies do sum+=body.(Body)turns+body.(Body)place.x end;
  return sum
end
print simulate(60000)
