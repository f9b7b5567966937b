use array
function fresh()
  a=["a":1, "b":2, "c":3, "d":4, "e":5, "f":6, "g":7];
  array.remove(a, "c"); array.remove(a, "e");
  return a
end
a=fresh(); print len(a), a[0], a[4], a["d"], a["c"], a[2]; //> 5 1 7 4 null 4
a=fresh(); a[3]=0; print a; //> [1,2,4,0,7]
a=fresh(); append(a, 8); a["c"]=9; print a, keys(a); //> [1,2,4,6,7,8,9] [a,b,d,f,g,null,c]
a=fresh(); array.remove(a, 0); array.remove(a, 0); print a[0], len(a); //> 4 3
a=fresh(); print equal(a, [1, 2, 4, 6, 7]), array.index(fresh(), 6), array.copy(fresh(), 3); //> true 3 [6,7]
a=fresh(); seen="";
for x in a do
  seen+=x;
  if x=2 then array.remove(a, "f") end
end;
print seen //> 1247
