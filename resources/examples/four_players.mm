// Those who can play four in a row: a person, and the phone.
use four_board as rules, four_view, ui

const rightSoftKey=63555;

class Player
  name;

  function init(name) this.name=name end

  // The column to play, or null to leave the game.
  function choose(board: rules.Board, view: four_view.View) return null end
end

class Person is Player
  function choose(board: rules.Board, view: four_view.View)
    do
      view.show(board, "Your move");
      command=ui.cmd();
      column=-1;
      case command
        in ui.leftkey: view.cursor=(view.cursor+rules.columns-1)%rules.columns
        in ui.rightkey: view.cursor=(view.cursor+1)%rules.columns
        in ui.gokey, ui.downkey: column=view.cursor
        in ..rightSoftKey: return null
        else
          if isnum(command) then
            column=command-code("1", 0)
          elsif isarray(command) and command["buttons"]=0 then
            column=view.columnAt(command["x"])
          end
      end
    until column>=0 and column<rules.columns and board.hasRoom(column);
    return column
  end
end

class Robot is Player
  depth;  // how many moves it looks ahead
  best;  // the column that `rate` liked most

  function init(depth)
    super.init("The phone");
    this.depth=depth
  end

  // Above 0 if whoever moves next can force a win, and below 0 if the other can. A quicker win counts more.
  function rate(board: rules.Board, ahead, least, most)
    if board.isWon() then return -1-ahead end;
    if ahead=0 or board.isFull() then return 0 end;
    choice=null;
    for column in [3, 2, 4, 1, 5, 0, 6] do
      if least<most and board.hasRoom(column) then
        board.drop(column);
        rating=-rate(board, ahead-1, -most, -least);
        board.undo();
        if rating>least then least=rating; choice=column end
      end
    end;
    best=choice;
    return least
  end

  function choose(board: rules.Board, view: four_view.View)
    view.show(board, "Thinking");
    sleep(300);
    rate(board, depth, -99, 99);
    return best
  end
end
