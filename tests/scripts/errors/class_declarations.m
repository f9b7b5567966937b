class A
  x y
  x  //! the field `x` is declared twice
  z: Nothing  //! there is no class `Nothing`
  w: Late  //! class Late forward
  function f() end
  function f() end  //! the method `f` is declared twice
  function g(a) forward
  function h() this=1 end  //! `this` cannot be changed
  function i() super.f() end  //! a class that inherits
  function j() return self end  //! m writes `this`
end
class Late is A y end  //! it is inherited from `A`
class A end  //! the class `A` is declared twice
function A() end  //! `A` is already a class
function A.g() end  //! does not match its forward declaration
function A.k() end  //! declares no method `k`
function B.k() end  //! there is no class `B`
class Loop is Loop end  //! cannot inherit from itself
class Soon forward
class Heir is Soon end  //! only declared forward
print Soon()  //! instances can be made below its definition
