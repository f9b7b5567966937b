use math, ex
print math.round(2.5), math.round(-2.5), math.round(1234.5678, 2), math.trunc(-0.9), math.floor(-0.1), math.ceil(0.1);
print math.pow(2, 10), math.pow(-2, 3), math.exp(1), math.log(math.e), 4*math.atan(1), math.sin(math.pi/6);
math.random(0); print math.random(), math.random();
math.random(42); x=math.random(); math.random(42); print x=math.random();
try math.sqrt(-1) catch e by ex.tag(e) end;
try math.acos(1.5) catch e by ex.tag(e) end;
try math.pow(-8, 1/3) catch e by ex.tag(e) end;
try math.pow(0, -1) catch e by ex.tag(e) end;
try math.abs("1") catch e by ex.tag(e) end
//> 3 -3 1234.57 0 -1 1
//> 1024 -8 2.7182818285 1 3.1415926536 0.5
//> 0.0038488093 0.6952766137
//> true
//> ErrArgument
//> ErrArgument
//> ErrArgument
//> ErrOverflow
//> ExcNotNumber
