use ex
k="b";
a=["a":1, k:2, "a":3]; print a, keys(a); //> [3,2] [a,b]
try a=[1:2] catch e by ex.tag(e) end //> ExcNotString
