use ex, geo
class Shape
  name
  function init(name) this.name=name end
  function area() return 0 end
  function text() return name+" "+area() end
end
class Square is Shape
  side
  function init(side) super.init("square"); this.side=side end
  function area() return side*side end
end
class Cube is Square
  function area() return 6*super.area() end
  function text() return "solid "+super.text() end
end
for s: Shape in [Shape("dot"), Square(2), Cube(2)] do
  print s.text(), s is Shape, s is Square, s is Cube
end;
//> dot 0 true false false
//> square 4 true true false
//> solid square 24 true true true
print s, s.(Square)side;  //> Cube(name=square,side=2) 2
none=null; one=1;
print none is Shape, one is Shape, not (s is Cube) or s is geo.Place;  //> false false false
s=Shape("dot");
try print s.(Square)side catch e by print e end;  //> ExcNotSuchInstance: Operand is not an instance of this class
class Town is geo.Place
  function north(by_) return super.north(2*by_) end
end
p: geo.Place=Town(1); p.north(1);
print p, geo.copy(p)  //> Town(lat=3,lon=0) Place(lat=3,lon=0)
