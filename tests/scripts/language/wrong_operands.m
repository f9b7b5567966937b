use ex
n=null; s="4"; a=[]; b=true; f=&len;
try x=n+1 catch e by ex.tag(e) end;
try x=s*2 catch e by ex.tag(e) end;
try x=1-a catch e by ex.tag(e) end;
try x=-b catch e by ex.tag(e) end;
try x=f|1 catch e by ex.tag(e) end;
try if 1 then print "no" end catch e by ex.tag(e) end;
try x=b and s catch e by ex.tag(e) end;
try x=s[0] catch e by ex.tag(e) end;
try x=a[b] catch e by ex.tag(e) end;
try x=s(1) catch e by ex.tag(e) end;
try x=f(1, 2) catch e by ex.tag(e) end
//> ExcNullNotNumber
//> ExcStringNotNumber
//> ExcArrayNotNumber
//> ExcBooleanNotNumber
//> ExcFunctionNotNumber
//> ExcNotBoolean
//> ExcNotBoolean
//> ExcNotArray
//> ExcInvalidIndexType
//> ExcNotFunction
//> ExcWrongParamCount
