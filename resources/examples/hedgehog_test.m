// Tests for hedgehog.lis. Run them with: mshell test hedgehog_test.m --model s60v2
use files, math, sim, system

const spines=0x54341e;
const road=0x464850;
const water=0x3278c8;
const life=0xf05064;
const gold=0xf0c83c;

width=system.hal(31);
height=system.hal(32);
tile=math.floor(width/11);
left=math.floor((width-11*tile)/2);
top=math.floor((height-13*tile)/2);

function colorAt(x, row) return sim.pixel(x, ..top+(row+0.6)*..tile) end

function middleOf(column) return ..left+(column+0.5)*..tile end

// The middle of the hedgehog in this row, or null.
function hedgehogIn(row)
  found=[];
  for x=0 to ..width-1 do
    if colorAt(x, row)=..spines then append(found, x) end
  end;
  if len(found)=0 then return null end;
  return (found[0]+found[len(found)-1])/2
end

function lives()
  count=0;
  for i=1 to 5 do
    x=math.floor(..width/5)+i*..tile*2/3+..tile/4;
    if sim.pixel(x, ..top+..tile/2)=..life then count++ end
  end;
  return count
end

function showsBanner() return sim.pixel(1, ..top+5*..tile)=..gold end

// A frame takes 30 ms.
function hop(key)
  sim.key(key);
  sim.wait(60)
end

// Waits until the row has this colour for `reach` tiles either side of x.
function await(x, row, color, reach)
  do
    sim.wait(30);
    holds=true;
    for dx=-reach*..tile to reach*..tile by 2 do
      if x+dx>=0 and x+dx<..width and colorAt(x+dx, row)#color then holds=false end
    end
  until holds
end

// Runs when all four lanes are clear.
function crossRoad()
  x=middleOf(5);
  do
    sim.wait(60);
    isClear=true;
    for row=7 to 10 do
      for dx=-0.8*..tile to 0.8*..tile by 2 do
        if colorAt(x+dx, row)#..road then isClear=false end
      end
    end
  until isClear;
  for i=1 to 5 do hop("up") end
end

sim.start("hedgehog");

function test_the_banner_waits_for_the_player()
  sim.wait(2000);
  sim.expect(showsBanner(), true);
  hop("5");
  sim.expect(showsBanner(), false);
  sim.expect(lives(), 3);
  sim.expect(colorAt(middleOf(5), 11), ..spines)
end

function test_arrows_and_digits_hop_one_tile_and_stop_at_the_edge()
  hop("go");
  hop("left");
  sim.expect(colorAt(middleOf(4), 11), ..spines);
  hop("6");
  hop("down");
  sim.expect(colorAt(middleOf(5), 11), ..spines);
  sim.press("right");
  sim.wait(3000);
  sim.expect(colorAt(middleOf(10), 11), ..spines)
end

function test_a_car_takes_a_life()
  hop("5");
  await(middleOf(5), 10, ..road, 1);
  hop("up");
  sim.expect(colorAt(middleOf(5), 10), ..spines);
  sim.wait(5000);
  sim.expect(lives(), 2);
  sim.expect(colorAt(middleOf(5), 11), ..spines)
end

function test_water_takes_a_life()
  hop("5");
  crossRoad();
  await(middleOf(5), 5, ..water, 0.4);
  sim.expect(lives(), 3);
  hop("up");
  sim.expect(lives(), 2)
end

function test_logs_carry_the_hedgehog_to_a_burrow()
  hop("5");
  crossRoad();
  for row=5 to 2 by -1 do
    do
      sim.wait(30);
      x=hedgehogIn(row+1)
    until colorAt(x-..tile/2, row)#..water and colorAt(x+..tile/2, row)#..water;
    hop("up")
  end;
  do
    sim.wait(30);
    place=(hedgehogIn(2)-middleOf(0))/..tile;
    column=math.round(place)
  until column%2=1 and math.abs(place-column)<0.3;
  hop("up");
  sim.wait(500);
  sim.expect(colorAt(middleOf(column), 1), ..spines);
  sim.expect(colorAt(middleOf(5), 11), ..spines);
  sim.expect(lives(), 3)
end

function test_time_runs_out_and_the_record_is_kept()
  hop("5");
  crossRoad();
  sim.wait(100000);
  sim.expect(showsBanner(), true);
  sim.expect(lives(), 0);
  sim.expect(files.size("hedgehog.dat"), 4);
  hop("5");
  sim.expect(lives(), 3)
end
