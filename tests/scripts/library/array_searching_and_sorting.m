use array, ex
w=["pear", "Fig", "éclair", "apple", "fig"];
print array.isort(w), array.isort(w, false, array.fold), array.isort(w, true, array.fold, [1, 3, 4]);
array.sort(w, false, array.fold); print w;
v=["Zoo", "éclair", "apple"]; array.sort(v, false, array.collate); print v;
k=["c":3, "a":1, "b":2]; array.sort(k); print k, keys(k), k["c"];
n=[1, 3, 3, 3, 8];
print array.leindex(n, 3), array.leindex(n, 7), array.leindex(n, 99), array.leindex(n, 0), array.leindex([], 1);
print array.index([[1], [2]], [2]), array.rindex(n, 3), array.rindex(n, 3, 0), array.index(n, "3");
try array.sort([1, "a"]) catch e by ex.tag(e) end
//> [1,3,4,0,2] [3,1,4,0,2] [1,4,3]
//> [apple,Fig,fig,pear,éclair]
//> [apple,éclair,Zoo]
//> [1,2,3] [a,b,c] 3
//> 1 1 4 -1 -1
//> 1 3 -1 -1
//> ExcNotComparable
