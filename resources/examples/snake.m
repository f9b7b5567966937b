// Snake: eat the apples, and avoid the walls and your own tail.
// Press F5 to play. Steer with the arrows, with 2, 4, 6 and 8, or with the pen.
// The centre key or 5 starts and pauses, and the right soft key quits.
use array, audio, graph, math, time, ui

const columns=16;
const rows=17;
const rightSoftKey=63555;
const night=0x10241c;
const grass=[0x1f4632, 0x234d37];
const lime=0xc6f06a;
const green=0x7fcf4f;
const red=0xff5a4d;

// A place on the board is [column, row], and a direction is a step between two.
function newGame()
  ..snake=[[5, 8], [4, 8], [3, 8]];
  ..heading=[1, 0];
  ..turns=[];
  ..apple=[11, 8];
  ..score=0
end

// Turns queue up, so that two quick presses make a U-turn.
function steer(dx, dy)
  last=..heading;
  for turn in ..turns do last=turn end;
  if dx*last[0]+dy*last[1]=0 and len(..turns)<2 then append(..turns, [dx, dy]) end
end

function dropApple()
  do
    ..apple=[math.floor(math.random()*..columns), math.floor(math.random()*..rows)]
  until array.index(..snake, ..apple)<0
end

function gameOver()
  ..state="Game over";
  if ..score>..best then ..best=..score end;
  print "Game over. Score:", ..score
end

function step()
  if len(..turns)>0 then
    ..heading=..turns[0];
    array.remove(..turns, 0)
  end;
  x=..snake[0][0]+..heading[0];
  y=..snake[0][1]+..heading[1];
  // The tip of the tail moves out of the way in time.
  bitten=array.index(..snake, [x, y]);
  if x<0 or x>=..columns or y<0 or y>=..rows or bitten>=0 and bitten<len(..snake)-1 then
    gameOver();
    return
  end;
  array.insert(..snake, 0, [x, y]);
  if equal([x, y], ..apple) then
    ..score++;
    audio.stop();
    audio.beep(1320, 40);
    if len(..snake)<..columns*..rows then dropApple() else gameOver() end
  else
    array.remove(..snake, len(..snake)-1)
  end
end

// Both shapes are measured in tiles, so the game fits any screen.
function box(color, x, y, w, h)
  graph.brush(color);
  graph.rect(..left+x*..tile, ..top+y*..tile, w*..tile-1, h*..tile-1)
end

function disc(color, x, y, size)
  graph.brush(color);
  graph.circle(..left+(x+0.5-size/2)*..tile, ..top+(y+0.5-size/2)*..tile, size*..tile-1)
end

// An align of 0 puts the text at the board's left, 0.5 centres it, and 1 is right.
function label(color, text, size, align, y)
  graph.font(["SwissA", math.round(size*..tile), true, false]);
  graph.pen(color);
  graph.text(..left+align*(..columns*..tile-graph.size(text)[0]), ..top+y*..tile, text);
  graph.pen(false)
end

function draw()
  graph.clear();
  label(..lime, "Score "+..score, 1.1, 0, -0.5);
  label(0x8fb39c, "Best "+..best, 1.1, 1, -0.5);
  for y=0 to ..rows-1 do
    for x=0 to ..columns-1 do box(..grass[(x+y)%2], x, y, 1, 1) end
  end;
  disc(..red, ..apple[0], ..apple[1], 1);
  disc(..lime, ..apple[0]+0.2, ..apple[1]-0.4, 0.4);
  head=..snake[0];
  before=head;
  for part in ..snake do
    disc(..green, part[0], part[1], 1);
    disc(..green, (part[0]+before[0])/2, (part[1]+before[1])/2, 0.9);
    before=part
  end;
  disc(..lime, head[0], head[1], 1.2);
  for side in [-0.25, 0.25] do
    disc(..night, head[0]+side*..heading[1], head[1]+side*..heading[0], 0.3)
  end;
  if ..state#"Playing" then
    box(..night, 1, 2, ..columns-2, 5);
    label(graph.white, ..state, 1.9, 0.5, 4.5);
    label(..lime, "Press 5 to play", 1.1, 0.5, 6.1)
  end;
  graph.show()
end

function playOrPause()
  if ..state="Game over" then newGame() end;
  if ..state="Playing" then ..state="Paused" else ..state="Playing" end;
  ..due=time.get()+0.2
end

// A tap turns the snake towards the pen.
function tap(x, y)
  if ..state#"Playing" then
    playOrPause()
  elsif ..heading[0]=0 then
    if x<..left+(..snake[0][0]+0.5)*..tile then steer(-1, 0) else steer(1, 0) end
  else
    if y<..top+(..snake[0][1]+0.5)*..tile then steer(0, -1) else steer(0, 1) end
  end
end

screen=graph.full(true);
graph.size(screen[0], screen[1]);
graph.bg(night);
tile=math.floor(screen[0]/(columns+0.5));
left=math.floor((screen[0]-columns*tile)/2);
top=math.floor((screen[1]-(rows-2)*tile)/2);
ui.keys(false);
ui.ptr(true);
best=0;
state="Snake";
due=0;
newGame();

do
  draw();
  // While playing, wait for a key only until the next step is due.
  timeout=-1;
  if state="Playing" then
    timeout=math.ceil(1000*(due-time.get()));
    if timeout<0 then timeout=0 end
  end;
  command=ui.cmd(timeout);
  case command
    in null:
      step();
      due=time.get()+0.07+0.13*math.pow(0.95, score)
    in ui.leftkey, code("4", 0): steer(-1, 0)
    in ui.rightkey, code("6", 0): steer(1, 0)
    in ui.upkey, code("2", 0): steer(0, -1)
    in ui.downkey, code("8", 0): steer(0, 1)
    in ui.gokey, code("5", 0): playOrPause()
    else
      if isarray(command) and command["buttons"]=0 then tap(command["x"], command["y"]) end
  end
until command=rightSoftKey;
graph.hide()
