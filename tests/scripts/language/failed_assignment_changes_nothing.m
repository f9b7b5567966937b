function local()
  x=1;
  try x=x+1+null catch e by end;
  try x=[x, 1%0] catch e by end;
  try x=true and x catch e by end;
  return x
end
y=2;
try y=y*3-"a" catch e by end;
print local(), y //> 1 2
