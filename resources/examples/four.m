// Four in a row against the phone, built from classes in four files.
// Press F5 to play. Drop a disc with the arrows, with 1 to 7, or with the pen.
// The right soft key quits, and the game goes on from there the next time.
use files, four_board as rules, four_players as players, four_view, graph, io, ui

const savedGame="four.dat";

class Game
  board: rules.Board;
  sides;  // the two players

  function init()
    board=rules.Board();
    sides=[players.Person("You"), players.Robot(4)]
  end

  function player(disc): players.Player return sides[disc-1] end
  function verdict() forward;

  // Returns false if a player has left before the end.
  function play(view: four_view.View)
    while not board.isOver() do
      column=player(board.turn()).choose(board, view);
      if column=null then return false end;
      board.drop(column)
    end;
    view.show(board, verdict());
    print verdict();
    return true
  end
end

function Game.verdict()
  if not board.isWon() then return "A draw" end;
  return player(3-board.turn()).name+" won"
end

// One call saves the game with its board and its players, and one brings all that back.
function save(game: Game)
  file=io.create(..savedGame);
  io.writem(file, game);
  io.close(file)
end

function resume(): Game
  if not files.exists(..savedGame) then return Game() end;
  file=io.open(..savedGame);
  try
    game=io.readm(file)
  catch problem by
    print "The saved game is lost:", problem;
    game=Game()
  end;
  io.close(file);
  return game
end

view: four_view.View=four_view.View();
ui.keys(false);
ui.ptr(true);
game: Game=resume();
while game.play(view) do
  game=Game();
  // Any other key, or lifting the pen, starts the next game.
  do command=ui.cmd() until not isarray(command) or command["buttons"]=0;
  if command=players.rightSoftKey then break end
end;
save(game);
graph.hide()
