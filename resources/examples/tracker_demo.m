// A scenario for watchdog.m and tracker.m: a balloon's flight of six hours,
// with the troubles that one meets.
//   mshell run watchdog.m --scenario tracker_demo.m
use proc, sim

function pass(minutes, news)
  sim.wait(minutes*60000);
  print "--", news
end

sim.clock("2009-06-20 08:59:30");
sim.route("tracker_flight.gpx");
sim.start("watchdog");
pass(50, "the balloon rises out of coverage");
sim.cell(null);
pass(90, "the cold switches the GPS receiver off");
sim.gps(false);
sim.battery(70);
pass(30, "the receiver is back");
sim.gps(true);
pass(120, "coverage is back");
sim.cell(["signal": 40]);
pass(20, "the tracker dies");
proc.stop("tracker");
pass(51, "the balloon has landed");
print len(sim.sent()), "reports have arrived"
