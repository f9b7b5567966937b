function f(x)
  if x then
    print 1
end;
f(true) //! it is the `if` on line 2 that lacks its `end`
