s="";
for i=10 to 1 by -4 do s+=i+" " end; print s+"|", i;
for i=1 to 0 do print "never" end; print i;
s=""; hi=3;
for i=1 to hi do hi=100; s+=i; i++ end; print s;
a=[1, 2];
for x in a do if x<3 then append(a, x+2) end end; print a;
n=0; do n++ until true; print n;
for i=1 to 2 do for j=1 to 9 do if j=2 then break end; print i, j end end
//> 10 6 2 | -2
//> 1
//> 13
//> [1,2,3,4]
//> 1
//> 1 1
//> 2 1
