use array
a=["p":2, "q":0/0, "r":1, "s":2];
array.sort(a); print keys(a); //> [r,p,s,q]
array.sort(a, true); print keys(a) //> [q,p,s,r]
