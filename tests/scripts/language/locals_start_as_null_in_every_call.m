function f(set)
  if set then x=[1] end;
  return x
end
print f(true), f(false) //> [1] null
