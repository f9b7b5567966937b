class A
  x, y  //! fields have no commas
  z=1  //! set them in `init`
  run()  //! a method is declared with `function`
  const K=1  //! a constant stands outside the class
end
a: A=A();
print a is A=true;  //! comparisons cannot be chained
print (a).x;  //! only variables and calls have members
class B
  x
print 1  //! is still open
