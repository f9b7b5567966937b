// Draws a game of four in a row so that it fits any screen.
use four_board as rules, graph, math

const night=0x101c30;
const frame=0x2456b8;
const colors=[night, 0xffd23f, 0xff5a4d];

class View
  tile left top;  // in pixels
  cursor;  // the column that the next disc hovers over

  function init()
    screen=graph.full(true);
    graph.size(screen[0], screen[1]);
    graph.bg(..night);
    tile=math.floor(screen[0]/(rules.columns+0.5));
    left=math.floor((screen[0]-rules.columns*tile)/2);
    top=math.floor((screen[1]-(rules.rows-2)*tile)/2);
    cursor=3
  end

  function columnAt(x) return math.floor((x-left)/tile) end

  function disc(player, column, row)
    graph.brush(..colors[player]);
    graph.circle(left+(column+0.1)*tile, top+(rules.rows-0.9-row)*tile, 0.8*tile)
  end

  function show(board: rules.Board, message)
    graph.clear();
    graph.font(["SwissA", math.round(0.6*tile), true, false]);
    graph.pen(graph.white);
    graph.text(left+(rules.columns*tile-graph.size(message)[0])/2, top-1.25*tile, message);
    graph.pen(false);
    graph.brush(..frame);
    graph.rect(left, top, rules.columns*tile, rules.rows*tile);
    for column=0 to rules.columns-1 do
      for row=0 to rules.rows-1 do disc(board.disc(column, row), column, row) end
    end;
    if not board.isOver() then disc(board.turn(), cursor, rules.rows) end;
    graph.show()
  end
end
