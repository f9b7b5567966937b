version=1.05;
total=0;
print "counter starts";
function len(x) return "own" end
function add(n) total=n; ..total+=n end
function name() return len(0)+.len("abc")+counter.total end
