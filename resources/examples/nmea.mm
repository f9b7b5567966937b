// Reads a Bluetooth GPS receiver for tracker.m.
use bt, io

const serialPort=4353;

// NMEA writes an angle as degrees and minutes in one number: 4730.0 is 47.5.
function degrees(text, side)
  minutes=num(text)%100;
  angle=(num(text)-minutes)/100+minutes/60;
  if side="S" or side="W" then return -angle end;
  return angle
end

class Fix
  lat lon metres kmh
  function text()
    return io.format("%.4f,%.4f %d m %.0f km/h", lat, lon, metres, kmh)
  end
end

class Receiver
  link

  function connect()
    found=bt.scan(false);
    while found#null and found["name"]#"GPS" do found=bt.scan() end;
    if found=null then throw "ErrNotFound: No GPS receiver is in reach" end;
    link=bt.conn(found["adr"], bt.chan(found["adr"], ..serialPort)[0])
  end

  function disconnect()
    if link#null then io.close(link) end;
    link=null
  end

  // Waits for the next sentence of this kind, and returns its fields.
  function fields(kind)
    do
      line=io.readln(link);
      if line=null then throw "ErrEof: The GPS receiver has hung up" end
    until index(line, kind)=0;
    return split(line, ",")
  end

  // Waits for the next report. Returns null while the receiver has no fix.
  function next(): Fix
    if link=null then connect() end;
    gga=fields("$GPGGA");
    rmc=fields("$GPRMC");
    if gga[6]="0" or rmc[2]#"A" then return null end;
    fix: Fix=Fix();
    fix.lat=degrees(gga[2], gga[3]);
    fix.lon=degrees(gga[4], gga[5]);
    fix.metres=num(gga[9]);
    fix.kmh=1.852*num(rmc[7]);
    return fix
  end
end
