// Keeps the tracker alive, by starting it again if it has ended or hangs.
//   mshell run watchdog.m --scenario tracker_demo.m
use io, proc, time

heartbeat=proc.pipe("heartbeat", true);

while true do
  proc.run("tracker");
  sleep(60000);
  if io.avail(heartbeat)=0 or not proc.runs("tracker") then
    print time.str(time.get(), "hh:mm"), "the watchdog starts the tracker again";
    proc.stop("tracker")
  end;
  io.read(heartbeat, io.avail(heartbeat))
end
