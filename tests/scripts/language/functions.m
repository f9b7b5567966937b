base=10;
function odd(n, loud=false) forward
function even(n) if n=0 then return true end; return odd(n-1) end
function odd(n, loud=false) if n=0 then return false end; return even(n-1) end
function scaled(x, factor=base, list=[]) append(list, x*factor); return list end
function nothing() base=99 end
function early() return; end
print even(10), odd(10), scaled(2), nothing(), early(), base;
base=3;
print scaled(2), scaled(2, 5)[0];
g=&scaled; print g(1), isfunction(g)
//> true false [20] null null 10
//> [6] 10
//> [3] true
