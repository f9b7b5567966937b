a=[1];
print 1<2<3; //! comparisons cannot be chained
print - -1; //! only one unary operator
print [1][0]; //! only variables and calls can be indexed
a[0](1); //! only a name can be called
keys(a)[0]=1; //! only a variable, a field or their elements
print 9a; //! `9a` is not a number
print "c:\users"; //! four hexadecimal digits
print "c:\"; //! write `\\` for a backslash
while false do
  a=1 //! expected `;`
  a=2
end;
if true //! expected `then`
  a=3
end;
end //! belongs to no block
/* open /* */ //! never closed
