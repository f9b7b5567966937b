use ex
a=["x":1, 2, "y":3,];
a["z"]=4; a[1]=20; a["x"]+=10; a[2]--;
print a, keys(a), a["nothing"], a[3.9], a["X"];
b=a; append(b, [5, [6]]);
print a, a[4][1][0];
try a[5]=1 catch e by ex.tag(e) end;
try print a[-1] catch e by print e end
//> [11,20,2,4] [x,null,y,z] null 4 null
//> [11,20,2,4,Array<2>] 6
//> ExcIndexOutOfRange
//> ExcIndexOutOfRange: Array index is out of range
