use array
function point() return ["x":1, "y":2] end
function y(p) return p["y"] end
a=point(); b=point(); c=point(); d=point();
a["z"]=3; array.remove(b, "x"); array.insert(c, 0, 9); array.sort(d, true);
print keys(a), keys(b), keys(c), keys(d), keys(point()); //> [x,y,z] [y] [null,x,y] [y,x] [x,y]
print y(a), y(b), y(c), y(d), y([1, 5]), y(["x":0, "Y":1]) //> 2 2 2 2 null null
