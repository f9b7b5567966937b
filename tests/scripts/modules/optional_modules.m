use ex, try absent, try math, try broken
print absent.version, math.version#null, broken.version;
try absent.go(1) catch e by ex.tag(e) end;
try print absent.value catch e by ex.tag(e) end;
try print math.cosh(1) catch e by ex.tag(e) end;
print math.abs(-2)
//> null true null
//> ExcNotAvailable
//> ExcNotAvailable
//> ExcNotAvailable
//> 2
