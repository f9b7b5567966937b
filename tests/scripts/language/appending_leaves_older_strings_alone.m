s="";
for i=1 to 40 do s+="ab" end;
x=s+"x"; y=s+"y"; z=x+x;
print len(s), substr(x, 78), substr(y, 78), substr(z, 79, 4), len(z); //> 80 abx aby bxab 162
k=[s:1, x:2]; print k[substr(z, 0, 80)], k[substr(z, 81)] //> 1 2
