local Vector={}
Vector.__index=Vector
local function newVector(x,y) return setmetatable({x=x,y=y},Vector) end
function Vector:plus(other) return newVector(self.x+other.x,self.y+other.y) end
local Body={}
Body.__index=Body
local function newBody(class,i)
  return setmetatable({place=newVector(i,2*i),speed=newVector(i%7-3,i%5-2),turns=0},class)
end
function Body:weight() return 1 end
function Body:move()
  self.place=self.place:plus(self.speed)
  if self.place.x<0 or self.place.x>240 then self.speed.x=-self.speed.x; self.turns=self.turns+self:weight() end
  if self.place.y<0 or self.place.y>320 then self.speed.y=-self.speed.y; self.turns=self.turns+self:weight() end
end
local Heavy={move=Body.move}
Heavy.__index=Heavy
function Heavy:weight() return 3 end
local function simulate(steps)
  local bodies={}
  for i=1,40 do bodies[i]=newBody(i%2==0 and Body or Heavy,i) end
  for step=1,steps do
    for i=1,#bodies do bodies[i]:move() end
  end
  local sum=0
  for i=1,#bodies do sum=sum+bodies[i].turns+bodies[i].place.x end
  return sum
end
print(string.format("%d",simulate(60000)))
