// The rules of four in a row. A disc is 1 or 2, for its player, and an empty place is 0.
use array

const columns=7;
const rows=6;

class Board
  stacks;  // the discs of each column, from the bottom up
  moves;  // the columns that were played, in order

  function init()
    stacks=[];
    moves=[];
    for _=1 to ..columns do append(stacks, []) end
  end

  // Whose move it is.
  function turn() return 1+len(moves)%2 end

  function disc(column, row)
    if column<0 or column>=..columns or row<0 or row>=len(stacks[column]) then return 0 end;
    return stacks[column][row]
  end

  function hasRoom(column) return len(stacks[column])<..rows end
  function isFull() return len(moves)=..columns*..rows end

  function drop(column)
    append(stacks[column], turn());
    append(moves, column)
  end

  function undo()
    stack=stacks[moves[len(moves)-1]];
    array.remove(stack, len(stack)-1);
    array.remove(moves, len(moves)-1)
  end

  // How many discs of one colour follow a place in a direction.
  function run(column, row, dx, dy)
    count=0;
    while disc(column+(count+1)*dx, row+(count+1)*dy)=disc(column, row) do count++ end;
    return count
  end

  // Whether the last move has made four in a row.
  function isWon()
    if len(moves)=0 then return false end;
    column=moves[len(moves)-1];
    row=len(stacks[column])-1;
    for step in [[1, 0], [0, 1], [1, 1], [1, -1]] do
      if run(column, row, step[0], step[1])+run(column, row, -step[0], -step[1])>=3 then return true end
    end;
    return false
  end

  function isOver() return isWon() or isFull() end
end
