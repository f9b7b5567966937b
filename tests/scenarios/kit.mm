// What the scenario tests share.
use files, io, math, sim, time

const reportFile="d:\\reports.dat";

function call(f, a)
  case len(a)
    in 0: f()
    in 1: f(a[0])
    in 2: f(a[0], a[1])
    in 3: f(a[0], a[1], a[2])
    in 4: f(a[0], a[1], a[2], a[3])
  else
    throw "TooManyArguments: kit.call passes at most four"
  end
end

// Returns the tag of the exception that f throws for these arguments, or null.
function thrown(f, arguments=[])
  try call(f, arguments) catch e by return substr(e, 0, index(e, ":")) end;
  return null
end

// Returns the milliseconds of phone time that the call takes.
function duration(f, arguments=[])
  start=time.utc();
  call(f, arguments);
  return math.round(1000*(time.utc()-start))
end

function repeat(text, count)
  result="";
  for i=1 to count do result+=text end;
  return result
end

function write(path, text="", ces=io.raw)
  f=io.create(path, ces);
  io.write(f, text);
  io.close(f)
end

function read(path)
  f=io.open(path);
  text=io.read(f, io.size(f)+1);
  io.close(f);
  if text=null then return "" end;
  return text
end

// Starts a script with this source. It has all of the phone's modules, and may
// call report(value) and tag(exception).
function start(source, name="probe")
  write(name+".m",
    "use audio, contacts, files, graph, gsm, io, sms, system, time, ui\n"
    +"function report(value)\n"
    +"  f=io.append('"+replace(..reportFile, "\\", "/")+"'); io.writem(f, value); io.close(f)\n"
    +"end\n"
    +"function tag(e) return substr(e, 0, index(e, ':')) end\n"
    +source, io.utf8);
  sim.start(name)
end

// Returns what the scripts have reported so far.
function reports()
  values=[];
  if files.exists(..reportFile) then
    f=io.open(..reportFile);
    while io.avail(f)>0 do append(values, io.readm(f)) end;
    io.close(f)
  end;
  return values
end
