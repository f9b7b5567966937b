use ex
a=[1]; b=[1];
print a=b, a=a, null=null, null=false, 0=false, "1"=1, 1#"1", 2<>2;
print "Z"<"a", "ab"<"abc", ""<"a", "b">="b", 0/0=0/0, &len=&len;
try print null<1 catch e by ex.tag(e) end;
try print true>false catch e by ex.tag(e) end
//> false true true false false false true false
//> true true true true false true
//> ExcNotComparable
//> ExcNotComparable
