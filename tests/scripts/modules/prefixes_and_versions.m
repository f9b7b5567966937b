print "main starts"
use Counter as c, other
function shared() return "main's" end
c.add(2); COUNTER.add(3); other.poke();
counter.total+=100;
print c.total, c.version, other.version, version, c.name(), .len("ab")
//> main starts
//> counter starts
//> 115 1.05 0 1.17 own3115 2
