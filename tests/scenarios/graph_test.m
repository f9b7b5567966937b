// Module graph, on the default model. A scenario has a canvas but is never on
// the screen, so the tests of what shows start a script.
use array, graph, io, kit, sim, ui

const red=graph.red;
const blue=graph.blue;
const white=graph.white;

// Returns the first and last column and row that differ from white.
function inked()
  box=null;
  rows=graph.get(0, 0, 120, 120);
  for y=0 to 119 do
    for x=0 to 119 do
      if rows[y][x]#..white then
        if box=null then box=["left": x, "top": y, "right": x, "bottom": y] end;
        if x<box["left"] then box["left"]=x end;
        if x>box["right"] then box["right"]=x end;
        box["bottom"]=y
      end
    end
  end;
  return box
end

function paint()
  graph.pen(..red);
  graph.brush(..blue)
end

function test_constants_have_their_values()
  sim.expect([graph.black, graph.white, graph.red, graph.green], [0, 0xffffff, 0xff0000, 0x00ff00]);
  sim.expect([graph.blue, graph.yellow, graph.cyan, graph.magenta], [0x0000ff, 0xffff00, 0x00ffff, 0xff00ff]);
  sim.expect([graph.up, graph.down], [1, -1])
end

function test_a_new_canvas_is_white_with_a_black_pen_and_no_brush()
  sim.expect([graph.bg(), graph.pen(), graph.brush(), graph.scale(), inked()], [[1, 1, 1], [0, 0, 0], false, false, null])
end

function test_colour_setters_return_the_previous_colour()
  for f in [&graph.bg, &graph.pen, &graph.brush] do
    f(graph.cyan);
    sim.expect([f([1, 0.2, 0]), f()], [[0, 1, 1], [1, 0.2, 0]])
  end
end

function test_pen_and_brush_can_be_turned_off()
  paint();
  sim.expect([graph.pen(false), graph.brush(false), graph.pen(), graph.brush()], [[1, 0, 0], [0, 0, 1], false, false]);
  graph.rect(5, 5, 10, 10);
  sim.expect(inked(), null)
end

function test_intensities_are_rounded_to_bytes()
  graph.bg([0.5, 0.1, 0.999]);
  sim.expect(graph.get(0, 0), 0x801aff)
end

function test_the_background_lies_under_the_drawing()
  graph.put(0, 0, ..white);
  graph.bg(..blue);
  sim.expect(graph.get(0, 0, 2), [..white, ..blue])
end

function test_clear_leaves_the_background()
  graph.rect(5, 5, 10, 10);
  graph.clear();
  sim.expect(inked(), null)
end

function test_a_line_includes_both_ends()
  graph.line(3, 4, 13, 14);
  sim.expect([inked(), graph.get(7, 9, 3)], [[3, 4, 13, 14], [..white, graph.black, ..white]])
end

function test_a_rectangle_includes_its_far_edges()
  paint();
  graph.rect(10, 20, 3, 2);
  sim.expect([inked(), graph.get(10, 21, 4)], [[10, 20, 13, 22], [..red, ..blue, ..blue, ..red]])
end

function test_a_rectangle_equals_its_polygon()
  paint();
  graph.rect(1, 1, 8, 5);
  graph.poly([21, 29, 29, 21], [1, 1, 6, 6]);
  sim.expect(graph.get(20, 0, 12, 8), graph.get(0, 0, 12, 8))
end

function test_a_polygon_is_closed_and_filled()
  paint();
  graph.poly([10, 50, 10], [10, 10, 50]);
  sim.expect([graph.get(10, 30), graph.get(15, 15), graph.get(45, 45)], [..red, ..blue, ..white])
end

function test_a_polygon_needs_as_many_x_as_y()
  sim.expect(kit.thrown(&graph.poly, [[1, 2, 3], [1, 2]]), "ErrArgument")
end

function test_a_circle_fills_its_square()
  paint();
  graph.circle(10, 20, 40);
  sim.expect([inked(), graph.get(10, 40), graph.get(30, 40), graph.get(12, 22)], [[10, 20, 50, 60], ..red, ..blue, ..white])
end

function test_an_ellipse_fills_its_rectangle()
  graph.ellipse(10, 20, 80, 30);
  sim.expect([inked(), graph.get(50, 35)], [[10, 20, 90, 50], ..white])
end

function test_a_pie_runs_counter_clockwise()
  paint();
  graph.ellipse(0, 0, 100, 100, 90, 180);
  sim.expect([graph.get(30, 30), graph.get(50, 30), graph.get(70, 30), graph.get(30, 70)], [..blue, ..red, ..white, ..white])
end

function test_without_a_brush_a_pie_is_an_arc()
  graph.ellipse(0, 0, 100, 100, 0, 180);
  sim.expect([graph.get(50, 0), graph.get(50, 50), graph.get(50, 100)], [graph.black, ..white, ..white])
end

function test_shapes_far_outside_are_clipped()
  graph.line(-1e9, 7, 1e9, 7);
  graph.circle(1e12, 1e12, 50);
  sim.expect(inked(), [0, 7, 119, 7])
end

function test_put_and_get_take_a_pixel_a_row_or_a_matrix()
  graph.put(0, 0, [[1, 2], [3, 4]]);
  graph.put(2, 0, [5, 6]);
  graph.put(2, 1, 7);
  sim.expect([graph.get(1, 1), graph.get(1, 0, 3), graph.get(1, 0, 2, 2)], [4, [2, 5, 6], [[2, 5], [4, 7]]])
end

function test_a_ragged_matrix_is_refused()
  sim.expect(kit.thrown(&graph.put, [0, 0, [[1, 2], [3]]]), "ErrArgument")
end

function test_the_canvas_starts_with_the_consoles_size()
  sim.expect([graph.size(), graph.full()], [[240, 235], [240, 235]])
end

function test_full_screen_changes_the_view_but_not_the_canvas()
  sim.expect([graph.full(true), graph.full(), graph.size()], [[240, 320], [240, 320], [240, 235]]);
  sim.expect(graph.full(false), [240, 235])
end

function test_resizing_returns_the_previous_size()
  sim.expect([graph.size(400, 300), graph.size()], [[240, 235], [400, 300]])
end

function test_the_scaled_unit_is_the_shorter_side()
  graph.size(200, 100);
  sim.expect([graph.scale(true), graph.scale(), graph.size()], [false, true, [2, 1]])
end

function test_scaled_coordinates_run_upwards()
  graph.size(100, 100);
  graph.scale(true);
  graph.rect(0.1, 0.1, 0.3, 0.2);
  graph.scale(false);
  sim.expect(inked(), [10, 70, 40, 90])
end

function test_scaled_resizing_takes_factors()
  graph.size(100, 100);
  graph.scale(true);
  graph.size(3, 0.5);
  graph.scale(false);
  sim.expect(graph.size(), [300, 50])
end

function test_the_font_starts_as_the_consoles()
  sim.expect([graph.font(["SwissA", 20, true, false]), graph.font()], [ui.mfont(), ["SwissA", 20, true, false]])
end

function test_text_grows_with_its_length_and_font()
  small=graph.size("HH");
  sim.expect(graph.size("HHHH")[0]>small[0], true);
  graph.font(["Monospace", 30, false, false]);
  sim.expect([graph.size("HH")[0]>small[0], graph.size("HH")[1]>small[1]], [true, true])
end

function test_text_stands_on_its_baseline()
  graph.text(60, 60, "HHHH");
  box=inked();
  sim.expect([box["left"]>=60, box["right"]<=60+graph.size("HHHH")[0], box["bottom"]=59 or box["bottom"]=60], [true, true, true])
end

function test_text_runs_up()
  graph.text(60, 60, "HHHH", graph.up);
  box=inked();
  sim.expect([box["top"]<45, box["bottom"]<=60, box["right"]<=60], [true, true, true])
end

function test_text_runs_down()
  graph.text(60, 60, "HHHH", graph.down);
  box=inked();
  sim.expect([box["top"]>=60, box["bottom"]>75, box["left"]>=59], [true, true, true])
end

function test_an_icon_may_have_a_transparent_colour()
  graph.put(0, 0, graph.icon([[..red, ..blue]], ..blue));
  sim.expect(graph.get(0, 0, 2), [..red, ..white])
end

function test_an_icon_may_have_a_mask()
  graph.put(0, 0, graph.icon([[..red, ..blue]], [[0, ..white]]));
  sim.expect(graph.get(0, 0, 2), [..white, ..blue])
end

function test_a_mask_has_the_icons_size()
  sim.expect(kit.thrown(&graph.icon, [[[1, 2]], [[0]]]), "ErrArgument")
end

function test_an_icon_may_be_a_pixel_or_a_row()
  sim.expect([graph.size(graph.icon(..red)), graph.size(graph.icon([1, 2, 3]))], [[1, 1], [3, 1]])
end

function test_scaling_a_copy_leaves_the_icon()
  icon=graph.icon([[..red, ..red]]);
  copy=graph.icon(icon);
  sim.expect([graph.size(copy, 3), graph.size(copy, 10, 20), graph.size(icon)], [[2, 1], [6, 3], [2, 1]]);
  graph.put(5, 5, copy);
  sim.expect(inked(), [5, 5, 14, 24])
end

function test_a_stream_is_no_icon()
  sim.expect(kit.thrown(&graph.put, [0, 0, io.stdout]), "ExcWrongNative")
end

function test_the_suffix_decides_the_saved_format()
  starts=["a.gif": "GIF", "a.jpg": char([0xff, 0xd8, 0xff]), "a.png": char([0x89])+"PN"];
  for name in keys(starts) do
    graph.save(name);
    sim.expect([substr(kit.read(name), 0, 3), graph.size(graph.icon(name))], [starts[name], [240, 235]])
  end
end

function test_png_and_gif_keep_a_rectangle_exactly()
  pixels=[[0x123456, ..red], [..blue, 0xfedcba]];
  for name in ["a.png", "a.gif"] do
    graph.put(10, 20, pixels);
    graph.save(name, 10, 20, 2, 2);
    graph.clear();
    graph.put(0, 0, graph.icon(name));
    sim.expect([graph.get(0, 0, 2, 2), inked()], [pixels, [0, 0, 1, 1]])
  end
end

function test_a_loaded_icon_may_have_a_transparent_colour()
  graph.put(0, 0, [..red, ..blue]);
  graph.save("a.png", 0, 0, 2, 1);
  graph.clear();
  graph.put(0, 0, graph.icon("a.png", ..red));
  sim.expect(graph.get(0, 0, 2), [..white, ..blue])
end

function test_a_bmp_file_loads()
  fileHeader=[66, 77, 58, 0, 0, 0, 0, 0, 0, 0, 54, 0, 0, 0];
  onePixelOf24Bits=[40, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 24, 0];
  kit.write("a.bmp", char(array.concat(fileHeader, onePixelOf24Bits, array.create(24, 0), [0x56, 0x34, 0x12, 0])));
  graph.put(0, 0, graph.icon("a.bmp"));
  sim.expect(graph.get(0, 0), 0x123456)
end

function test_other_suffixes_cannot_be_saved()
  sim.expect(kit.thrown(&graph.save, ["a.txt"]), "ErrNotSupported")
end

function test_a_missing_or_damaged_picture_is_refused()
  graph.save("a.png");
  kit.write("cut.png", substr(kit.read("a.png"), 0, 40));
  sim.expect([kit.thrown(&graph.icon, ["none.png"]), kit.thrown(&graph.icon, ["cut.png"])], ["ErrNotFound", "ErrCorrupt"])
end

function test_the_screen_changes_only_at_show()
  kit.start("graph.bg(graph.blue); graph.show(); graph.bg(graph.red); sleep(5000); graph.show(); ui.cmd()");
  sim.expect(sim.pixel(120, 160), ..blue);
  sim.wait(5000);
  sim.expect(sim.pixel(120, 160), ..red)
end

function test_only_full_screen_covers_the_status_pane()
  kit.start("graph.bg(graph.red); graph.show(); sleep(5000); graph.full(true); graph.show(); ui.cmd()");
  sim.expect(sim.pixel(0, 0)=..red, false);
  sim.wait(5000);
  sim.expect([sim.pixel(0, 0), sim.pixel(239, 319)], [..red, ..red])
end

function test_show_moves_the_view_over_a_large_canvas()
  kit.start("graph.full(true); graph.size(500, 600); graph.put(103, 204, graph.red); graph.show(100, 200); ui.cmd()");
  sim.expect([sim.pixel(3, 4), sim.pixel(4, 4)], [..red, ..white])
end

function test_hide_brings_the_console_back()
  kit.start("graph.hide(); graph.bg(graph.red); graph.show(); graph.hide(); ui.cmd()");
  sim.expect(sim.pixel(120, 160), ..white)
end
