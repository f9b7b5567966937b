use array
a=[];
for i=0 to 299 do a["k"+i]=i end;
array.remove(a, 296, 2); array.insert(a, 296, "x");
print a["k295"], a["k296"], a["k298"], a["k299"], array.copy(a, 295) //> 295 null 298 299 [295,x,298,299]
