use geo as g, math, ex, try missing
class Trip
  start: g.Place; stop: geo.Place
  spare: missing.Thing
end
t: Trip=Trip();
t.start=g.copy(g.home); t.stop=geo.Place(1);
g.home.north(1);
list=[t];
print t.start.lat, g.home.lat, g.copy(t.stop).lat, list[0].(Trip)stop.lon;  //> 47 48 1 0
print t.stop.north(2).(g.Place)lat;  //> 3
// A typed variable wins over a module, and one without a type does not.
function typed(math: g.Place) return math.lat end
function untyped(math) return math.abs(math) end
print typed(t.stop), untyped(-2);  //> 3 2
function global() return ..t.stop.lat+.t.start.lat end
print global();  //> 50
try print t.spare.size catch e by ex.tag(e) end;  //> ExcNotAvailable
try missing.Thing() catch e by ex.tag(e) end  //> ExcNotAvailable
