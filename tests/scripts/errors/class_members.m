class Dot
  left
  function init(left) end
  function move(by_) end
end
class Spot is Dot size end
d: Dot=Dot(1);
u=d;
print d.lefd;  //! did you mean `left`?
print d.move;  //! it is a method
d.move();  //! `Dot.move` takes 1 argument, not 0
print Dot();  //! `Dot` takes 1 argument, not 0
print d.size;  //! a cast is written `.(Spot)size`
print u.left;  //! declare it as `u: Dot`, or cast it, as in `u.(Dot)left`
print d.left.left;  //! the class of `d.left` is not known here
print Dot.left;  //! only its instances have members
print this.left;  //! `this` can stand only in a method
print &d.move;  //! a method can only be called
d: Spot=null;  //! `d` already has the type `Dot`
for d=1 to 2 do end  //! so it cannot count
function f() return d.left end  //! did you mean `..d.left`?
