// Tests for snake.m. Run them with: mshell test snake_test.m --model s60v2
use math, sim, system

const head=0xc6f06a;
const apple=0xff5a4d;

width=system.hal(31);
height=system.hal(32);
tile=math.floor(width/16.5);
left=math.floor((width-16*tile)/2);
top=math.floor((height-15*tile)/2);

// Finds the tile that has this colour at its centre, below the banner.
function find(color)
  for y=7 to 16 do
    for x=0 to 15 do
      if sim.pixel(..left+(x+0.5)*..tile, ..top+(y+0.5)*..tile)=color then return [x, y] end
    end
  end;
  return null
end

// A young snake takes a step every 200 ms, and these tests look in between.
function play()
  sim.key("5");
  sim.wait(100)
end

function steps(n) sim.wait(200*n) end

sim.start("snake");

function test_the_snake_waits_for_the_player()
  steps(10);
  sim.expect(find(..head), [5, 8]);
  sim.expect(find(..apple), [11, 8])
end

function test_arrows_steer()
  play();
  sim.key("down");
  steps(3);
  sim.key("left");
  steps(2);
  sim.expect(find(..head), [3, 11])
end

function test_digits_steer_and_quick_turns_queue_up()
  play();
  sim.key("8");
  sim.key("4");
  steps(2);
  sim.expect(find(..head), [4, 9])
end

function test_the_snake_cannot_reverse()
  play();
  sim.key("left");
  steps(2);
  sim.expect(find(..head), [7, 8])
end

function test_the_centre_key_pauses()
  play();
  steps(2);
  sim.key("go");
  steps(10);
  sim.expect(find(..head), [7, 8])
end

function test_an_apple_scores_and_the_wall_ends_the_game()
  play();
  steps(6);
  sim.key("down");
  steps(20);
  sim.expect(trim(sim.console()), "Game over. Score: 1")
end

function test_a_new_game_starts_afresh()
  play();
  steps(20);
  play();
  sim.expect(find(..head), [5, 8]);
  sim.expect(find(..apple), [11, 8])
end

function test_the_right_soft_key_quits()
  sim.key("rightsoft");
  sim.expect(sim.running(), [])
end
