// A scenario for cell_log.m: a drive of 25 minutes past five invented masts.
//   mshell run cell_log.m --scenario cell_log_demo.m
use sim

sim.import("cell_log_cells.csv");
duration=sim.route("cell_log_route.gpx");
sim.start();
sim.wait(duration)
