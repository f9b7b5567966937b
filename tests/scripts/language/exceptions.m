function risky(n) if n=0 then throw "bottom" end; risky(n-1); print "never" end
function leaves() try return 1 catch e by print "never" end end
try
  try risky(3) catch e by throw "again: "+e end
catch e by print e end;
for i=1 to 3 do try if i=2 then break end catch e by print "never" end end;
leaves();
try throw "last" catch e by print e, i end
//> again: bottom
//> last 2
