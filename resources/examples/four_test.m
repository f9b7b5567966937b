// Tests for four.m and its modules. Run them with: mshell test four_test.m
use files, four_board as rules, four_players as players, io, math, sim, system

const empty=0x101c30;
const mine=0xffd23f;
const its=0xff5a4d;

tile=math.floor(system.hal(31)/7.5);
left=math.floor((system.hal(31)-7*tile)/2);
top=math.floor((system.hal(32)-4*tile)/2);
files.delete("four.dat");

function discAt(column, row) return sim.pixel(..left+(column+0.5)*..tile, ..top+(5.5-row)*..tile) end

// Presses the digits, and lets the phone answer each.
function play(digits)
  for i=0 to len(digits)-1 do
    sim.key(substr(digits, i, 1));
    sim.wait(1000)
  end
end

function boardAfter(columns): rules.Board
  board: rules.Board=rules.Board();
  for column in columns do board.drop(column) end;
  return board
end

function test_four_win_in_every_direction()
  sim.expect(boardAfter([0, 0, 1, 1, 3, 3]).isWon(), false);
  sim.expect(boardAfter([0, 0, 1, 1, 3, 3, 2]).isWon(), true);
  sim.expect(boardAfter([0, 1, 0, 1, 0, 1, 0]).isWon(), true);
  sim.expect(boardAfter([0, 1, 1, 2, 2, 3, 2, 3, 3, 6, 3]).isWon(), true);
  sim.expect(boardAfter([6, 5, 5, 4, 4, 3, 4, 3, 3, 0, 3]).isWon(), true)
end

function test_the_phone_would_rather_win_than_block()
  robot: players.Robot=players.Robot(4);
  robot.rate(boardAfter([0, 6, 0, 6, 0]), 4, -99, 99);
  sim.expect(robot.best, 0);
  robot.rate(boardAfter([0, 6, 0, 6, 1, 6, 0]), 4, -99, 99);
  sim.expect(robot.best, 6)
end

function test_arrows_move_the_disc_and_the_phone_answers()
  sim.start("four");
  sim.key("left");
  sim.key("left");
  sim.key("go");
  sim.wait(1000);
  sim.expect([discAt(1, 0), discAt(3, 0), discAt(2, 0)], [..mine, ..its, ..empty])
end

function test_a_careless_player_loses_and_starts_again()
  sim.start("four");
  play("1717");
  sim.expect(trim(sim.console()), "The phone won");
  sim.key("go");
  sim.expect(discAt(0, 0), ..empty)
end

function test_a_game_goes_on_after_quitting()
  sim.start("four");
  play("1");
  sim.key("rightsoft");
  sim.expect(sim.running(), []);
  sim.start("four");
  play("1");
  sim.expect([discAt(0, 0), discAt(0, 1), discAt(3, 0), discAt(3, 1)], [..mine, ..mine, ..its, ..its])
end

function test_a_damaged_game_gives_way_to_a_new_one()
  file=io.create("four.dat");
  io.write(file, "rubbish");
  io.close(file);
  sim.start("four");
  play("1");
  sim.expect(index(sim.console(), "The saved game is lost: ErrCorrupt"), 0);
  sim.expect(discAt(0, 0), ..mine)
end
