print=3; print print; //> 3
print
print .len("ab")
//>
//> 2
x=print
.cls()
function loud() print "first"; return "second" end
print "then", loud();
//> first
//> then second
return
print "never"
