p=""; for i=1 to 40 do p+="a" end;
t="b"+p+"ab"+p+"b";
print index(t, p+"b"), index(t, p+"b", 3), index(t, p+"c"), rindex(t, "b"+p), rindex(t, "b"+p, 41); //> 2 43 -1 42 0
print replace(t, p, "-"), len(split(t, p)); //> b-ab-b 3
u=t+t+t+t+"Ж";
print index(u, "bж", 0, true), rindex(upper("Ж"+u), "жb", 300, true) //> 335 0
