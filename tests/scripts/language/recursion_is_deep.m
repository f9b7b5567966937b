function depth(n) if n=0 then return 0 end; return 1+depth(n-1) end
print depth(100000)
//> 100000
