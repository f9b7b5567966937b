// What the tests of Mobile BASIC on the phone share.
use io, kit, sim

// Starts a program with these lines, numbered 10, 20 and so on.
function start(lines)
  text="";
  for i=0 to len(lines)-1 do text+=(10*i+10)+" "+replace(lines[i], "'", "\"")+"\n" end;
  kit.write("probe.lis", text, io.utf8);
  sim.start("probe.lis")
end

// The lines that it has printed.
function printed()
  text=sim.console();
  if text="" then return [] end;
  return split(substr(text, 0, len(text)-1), "\n")
end

// What a program of one line prints.
function output(line)
  start([line]);
  return printed()
end

// The number of the error that these statements end in, or 0.
function errorOf(line)
  start(["TRAP 40", line, "PRINT 0: END", "PRINT ERR(0)"]);
  lines=printed();
  return num(lines[len(lines)-1])
end

// A part of the screen as rows of text: `.` is white, `#` black, `r`, `g` and `b` the pure colours, and `?` any other.
function picture(left, top, width, height)
  signs=["ffffff": ".", "000000": "#", "ff0000": "r", "00ff00": "g", "0000ff": "b"];
  rows=[];
  for y=top to top+height-1 do
    row="";
    for x=left to left+width-1 do
      sign=signs[hexstr(sim.pixel(x, y), 6)];
      if sign=null then row+="?" else row+=sign end
    end;
    append(rows, row)
  end;
  return rows
end
