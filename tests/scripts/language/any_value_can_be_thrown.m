function deep(n) if n=0 then throw ..thrown end; deep(n-1) end
thrown=["code":7];
try deep(500) catch e by print e=thrown, e["code"] end //> true 7
