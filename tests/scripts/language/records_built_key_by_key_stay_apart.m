use array
function made(n)
  r=[]; r["a"]=n;
  if n%2=0 then r["b"]=n end;
  if n%3=0 then append(r, 0) end;
  r["c"]=n;
  return r
end
all=[];
for n=1 to 6 do append(all, made(n)) end;
print keys(all[0]), keys(all[1]), keys(all[2]), keys(all[5]); //> [a,c] [a,b,c] [a,null,c] [a,b,null,c]
array.remove(all[1], "a"); all[4]["x"+1]=0; all[4]["d"]=1;
print keys(all[1]), keys(all[3]), keys(all[4]), keys(made(1)); //> [b,c] [a,b,c] [a,c,x1,d] [a,c]
folded=array.new(0, true); folded["a"]=1; folded["A"]=2;
print len(folded), all[0]["A"] //> 1 null
