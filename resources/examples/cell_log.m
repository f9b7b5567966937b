// Logs each cell that the phone passes through, on the console and in the file
// e:\cell_log.csv. To take it for a drive:
//   mshell run cell_log.m --scenario cell_log_demo.m
use gsm, io, time

log=io.append("e:\\cell_log.csv");
if io.size(log)=0 then io.writeln(log, "time,mcc,mnc,lac,cid") end;

while true do
  clock=time.str(time.get(), "hh:mm");
  if gsm.signal()=0 then
    print clock, "no coverage";
    io.println(log, date(), ",,,,")
  else
    net=gsm.net();
    print clock, "cell", gsm.cid(), net["short"];
    io.println(log, date(), ",", net["mcc"], ",", net["mnc"], ",", net["lac"], ",", gsm.cid())
  end;
  gsm.new() // Waits until the cell changes.
end
