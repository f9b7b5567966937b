function rate() ..asked++; return 2 end
function grow(x, factor=rate(), extra=0) /f:factor /1:extra
  return x*factor+extra
end
asked=0;
print grow(1), grow(1, 3), grow(1, 3, 4), asked //> 2 3 7 1
