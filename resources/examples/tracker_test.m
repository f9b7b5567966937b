// Tests for tracker.m and watchdog.m. Run them with: mshell test tracker_test.m
use io, proc, sim

sim.clock("2009-06-20 08:59:30");

function pass(minutes)
  sim.wait(minutes*60000)
end

function report(n)
  return sim.sent()[n]["text"]
end

function test_no_report_of_a_six_hour_flight_is_lost()
  sim.route("tracker_flight.gpx");
  sim.start("watchdog");
  pass(50);
  sim.cell(null);
  pass(90);
  sim.gps(false);
  sim.battery(70);
  pass(30);
  sim.gps(true);
  pass(120);
  sim.expect(len(sim.sent()), 4);
  sim.cell(["signal": 40]);
  pass(20);
  proc.stop("tracker");
  pass(51);

  sim.expect([sim.running(), len(sim.sent())], [["watchdog", "tracker"], 25]);
  for n=0 to 24 do
    sim.expect(substr(report(n), 0, 5), io.format("%02d:%02d", 9+n/4, n%4*15));
    sim.expect([n, index(report(n), "no fix")>0], [n, n=10 or n=11])
  end;
  sim.expect(report(24), "15:00 54.3500,-0.9000 300 m 0 km/h, battery 70%")
end

function test_a_report_has_position_altitude_and_battery()
  sim.position(-33.925, 18.424, 1200);
  sim.battery(64);
  sim.start("tracker");
  pass(1);
  sim.expect(report(0), "09:00 -33.9250,18.4240 1200 m 0 km/h, battery 64%")
end

function test_a_receiver_that_has_no_fix_yet_is_reported()
  sim.start("tracker");
  pass(1);
  sim.expect(report(0), "09:00 no fix, battery 100%")
end

function test_the_watchdog_replaces_a_tracker_that_hangs()
  script=io.create("tracker.m");
  io.write(script, "use sms sms.send('1', 'started'); sleep(1e9)");
  io.close(script);
  sim.start("watchdog");
  pass(1.5);
  sim.expect([sim.running(), len(sim.sent())], [["watchdog", "tracker"], 2])
end
