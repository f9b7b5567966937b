use array, ex
a=["a":1, "b":2, "c":3];
array.insert(a, 1, "x", "y"); print a, keys(a), a["b"];
array.remove(a, "a"); array.remove(a, 0, 2); print a, keys(a), a["c"], a["a"];
c=array.concat(a, ["b":9], [0]); print c, keys(c), c["b"];
d=array.copy(c, [2, 1]); print d, keys(d), array.copy(c, 4);
m=array.create(2, 3, 0); m[0][1]=5; print m, m[0], m[1];
array.fill(c, "-", 1, 2); print c, c["b"];
f=array.new(0, true); f["Käse"]=1; f["KÄSE"]+=1; print f, keys(f);
try array.remove(a, "zz") catch e by ex.tag(e) end;
try array.copy(a, 1, 2) catch e by ex.tag(e) end
//> [1,x,y,2,3] [a,null,null,b,c] 2
//> [2,3] [b,c] 3 null
//> [2,3,9,0] [null,c,b,null] 9
//> [9,3] [b,c] []
//> [Array<3>,Array<3>] [0,5,0] [0,0,0]
//> [2,-,-,0] -
//> [2] [Käse]
//> ExcNoSuchKey
//> ExcIndexOutOfRange
