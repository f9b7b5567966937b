function note(x) ..log+=x; return x end
function bump() ..n+=10; return 1 end
log=""; a=[0, 0, 0];
a[note(1)]+=note(2);
x=note(3)>4 and note(5)>0;
y=[note(6), note(7)];
n=1; z=n+bump()+n;
print log, a, z
//> 12367 [0,2,0] 13
