// Reports a balloon's position by SMS, every quarter of an hour. It reads a
// Bluetooth GPS receiver, and watchdog.m keeps it alive. To fly it:
//   mshell run watchdog.m --scenario tracker_demo.m
use array, device, io, nmea, proc, sms, time

const base="+447700900123";
const period=15*60;

// Keeps the reports that cannot be sent yet.
class Outbox
  waiting
  function init() waiting=[] end

  function add(text)
    print text;
    append(waiting, text)
  end

  function send()
    while len(waiting)>0 and device.signal()["bars"]>0 do
      try sms.send(..base, waiting[0]) catch e by return end;
      array.remove(waiting, 0)
    end
  end
end

function quarter()
  now=time.get();
  return now-now%..period
end

gps: nmea.Receiver=nmea.Receiver();
outbox: Outbox=Outbox();
heartbeat=proc.pipe("heartbeat", true);
io.timeout(10000);
reported=quarter();

while true do
  fix: nmea.Fix=null;
  try
    fix=gps.next()
  catch e by
    gps.disconnect();
    sleep(5000)
  end;
  if quarter()#reported then
    reported=quarter();
    place="no fix";
    if fix#null then place=fix.text() end;
    outbox.add(io.format("%s %s, battery %d%%", time.str(reported, "hh:mm"), place, device.battery()["charge"]))
  end;
  outbox.send();
  io.write(heartbeat, ".")
end
