// Plots a function with axes, a grid and labels. Press F5 to run it, then choose
// another function from the menu on the left soft key, or with the arrows.
use array, graph, math, ui

function sinc(x)
  if x=0 then return 1 end;
  return math.sin(3*x)/(3*x)
end
function ripple(x) return math.exp(-x*x/8)*math.sin(4*x) end
function bell(x) return math.exp(-x*x/2) end
function cubic(x) return x*(x*x-9)/28 end

// Add your own here. The plot shows x from -4 to 4, and y from -1 to 1.
curves=["Ripple": &ripple, "Sine": &math.sin, "Sinc": &sinc,
        "Bell": &bell, "Cubic": &cubic];

const ink=0x24324a;
const grid=0xdde3ec;
const blue=0x1668dc;
const tint=0xcfe2fc;

// These two turn the function's coordinates into pixels.
function column(x) return math.round(..left+(x+4)/8*(..right-..left)) end
function row(y) return math.round(..top+(1.1-y)/2.2*(..bottom-..top)) end

function drawGrid()
  graph.font(["SwissA", ..unit, false, false]);
  for x=-4 to 4 by 2 do
    graph.pen(..grid);
    graph.line(column(x), ..top, column(x), ..bottom);
    graph.pen(..ink);
    graph.text(column(x)-graph.size(str(x))[0]/2, ..bottom+..unit+3, str(x))
  end;
  for y=-1 to 1 by 0.5 do
    graph.pen(..grid);
    graph.line(..left, row(y), ..right, row(y));
    graph.pen(..ink);
    graph.text(..left-graph.size(str(y))[0]-4, row(y)+..unit/2-1, str(y))
  end
end

function drawAxes()
  graph.pen(..ink);
  graph.line(..left, row(0), ..right, row(0));
  graph.line(column(0), ..top, column(0), ..bottom);
  graph.text(..right+3, row(0)+3, "x");
  graph.text(column(0)-2, ..top-5, "y")
end

function plot(name)
  f=..curves[name];
  rows=[];
  for px=..left to ..right do append(rows, row(f(8*(px-..left)/(..right-..left)-4))) end;

  graph.clear();
  drawGrid();
  graph.pen(..tint);
  for i=0 to len(rows)-1 do graph.line(..left+i, row(0), ..left+i, rows[i]) end;
  drawAxes();
  // A pen is one pixel wide, so the curve is drawn twice.
  graph.pen(..blue);
  for i=1 to len(rows)-1 do
    graph.line(..left+i-1, rows[i-1], ..left+i, rows[i]);
    graph.line(..left+i-1, rows[i-1]+1, ..left+i, rows[i]+1)
  end;
  graph.font(["SwissA", ..unit+3, true, false]);
  graph.text(..left, ..top-6, name);
  graph.show()
end

size=graph.size();
unit=math.round(size[0]/40)+5;
left=3*unit-2;
right=size[0]-unit-3;
top=2*unit+2;
bottom=size[1]-unit-8;

names=keys(curves);
ui.menu("Function", names);
ui.keys(false);
current=0;
while true do
  plot(names[current]);
  command=ui.cmd();
  case command
    in ui.rightkey, ui.downkey: current=(current+1)%len(names)
    in ui.leftkey, ui.upkey: current=(current+len(names)-1)%len(names)
    else
      if isstr(command) then current=array.index(names, command) end
  end
end
