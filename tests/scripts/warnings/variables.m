total=0; count=0; name=""; i=0; _spare=1;
unused=1; //? `unused` is assigned but never read
function add(n)
  total+=n; //? did you mean `..total`?
  count=count+1; //? did you mean `..count`?
  name="x"; //? did you mean `..name`?
  left=2; //? `left` is assigned but never read
  return count
end
function fine(name, ignored)
  total=name; list=[]; list[0]=1; f=&len;
  for i=1 to 2 do try f(total) catch e by end end
end
print total, count, name, i //> 0 0  0
