use ex
i=50; for i=1 to i+1 do print i end;
//> 1
//> 2
for i=1 to 0/0 do print "never" end;
for i=1 to 2 by 0/0 do print "never" end;
n=0; for i=1 to 1 by 0 do n++; if n=3 then break end end; print n; //> 3
for s="a" to "a11" do print s end;
//> a
//> a1
//> a11
try for i=1 to "9" do end catch e by ex.tag(e) end; //> ExcNotComparable
try for i=1 to 9 do i=null end catch e by ex.tag(e) end; //> ExcNullNotNumber
for c in "" do print "never" end;
try for c in "ab" do end catch e by ex.tag(e) end //> ExcNotArray
