const A="x"
const B=[1, 2]
n=1 n++
c=B c[0]=7
for i=1 to 2 do; ; n++; end;;
function f(); return 1; end;
print A, B, n
//> x [7,2] 4
