use ex
s="one two one";
print index(s, "one", 1), index(s, "TWO", 0, true), index(s, "x"), index(s, "", 11);
print rindex(s, "one"), rindex(s, "one", 7), rindex(s, "ONE", 10, true), rindex("", "a");
print substr(s, 4, 3)+"|"+substr(s, 11)+"|"+delete(s, 3)+"|"+delete(s, 0, 4);
print replace("aaa", "aa", "b"), replace("a.b", ".", ".."), "["+trim(" \t x y\r\n")+"]";
print split("  a  b\tc\n"), len(split("")), split(",a,,b,", ","), len(split("", ","));
print upper("straße éж"), lower("ÉЖ"), char([72, 105]), char(33), code("é", 0);
try substr(s, 5, 7) catch e by ex.tag(e) end;
try index(s, "a", 12) catch e by ex.tag(e) end;
try upper(1) catch e by ex.tag(e) end
//> 8 4 -1 11
//> 8 0 8 -1
//> two||one|two one
//> ba a..b [x y]
//> [a,b,c] 0 [,a,,b,] 1
//> STRAßE ÉЖ éж Hi ! 233
//> ExcStringPosOutOfRange
//> ExcStringPosOutOfRange
//> ExcNotString
