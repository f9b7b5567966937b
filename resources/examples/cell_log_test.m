// Tests for cell_log.m. Run them with: mshell test cell_log_test.m
use io, sim

const path="e:\\cell_log.csv";

// Returns one column of the log, with its title.
function column(n)
  values=[];
  log=io.open(..path);
  while io.avail(log)>0 do
    fields=split(io.readln(log), ",");
    append(values, fields[n])
  end;
  io.close(log);
  return values
end

function test_a_drive_logs_each_cell_and_the_gap_between_networks()
  sim.expect(sim.import("cell_log_cells.csv"), 5);
  duration=sim.route("cell_log_route.gpx");
  sim.start("cell_log");
  sim.wait(duration);
  sim.expect(column(4), ["cid", "101", "102", "115", "", "201", "202"]);
  sim.expect(column(2), ["mnc", "1", "1", "1", "", "2", "2"])
end

function test_the_console_shows_time_cell_and_network()
  sim.clock("2006-07-01 09:00:00");
  sim.cell(["cid": 101, "short": "Harbour"]);
  sim.start("cell_log");
  sim.wait(120000);
  sim.cell(null);
  sim.expect(trim(sim.console()), "09:00 cell 101 Harbour\n09:02 no coverage")
end

function test_a_weaker_signal_is_not_logged()
  sim.cell(["cid": 101]);
  sim.start("cell_log");
  sim.cell(["signal": 10]);
  sim.expect(column(4), ["cid", "101"])
end

function test_an_older_log_is_continued()
  log=io.create(..path);
  io.writeln(log, "time,mcc,mnc,lac,cid");
  io.writeln(log, "2005-03-13 08:00:00,1,1,10,115");
  io.close(log);
  sim.cell(["cid": 101]);
  sim.start("cell_log");
  sim.expect(column(4), ["cid", "115", "101"])
end
