// Mobile BASIC's text, graphics, gels and sprites. An apostrophe in a line stands for a quotation mark.
use graph, kit, listing, sim

function expectDrawn(line, rows)
  listing.start([line]);
  sim.expect(listing.picture(0, 0, len(rows[0]), len(rows)), rows)
end

function isBlank(left, top, width, height)
  for row in listing.picture(left, top, width, height) do
    if row#kit.repeat(".", width) then return false end
  end;
  return true
end

// The width and height of a cell of text.
function cell()
  size=listing.output("PRINT STRINGWIDTH('W'): PRINT STRINGHEIGHT('W')");
  return [num(size[0]), num(size[1])]
end

function test_the_screen_is_the_whole_of_the_handsets()
  sim.expect(listing.output("PRINT SCREENWIDTH(0): PRINT SCREENHEIGHT(0): PRINT ISCOLOR(0): PRINT NUMCOLORS(0)"),
    ["240", "320", "1", "16777216"]);
  listing.start(["SETCOLOR 1,2,3: PLOT 239,319"]);
  sim.expect(sim.pixel(239, 319), 0x010203)
end

function test_plot_and_lines_include_both_ends()
  expectDrawn("PLOT 4,0: PLOT -1,0: SETCOLOR 255,0,0: DRAWLINE 0,0,2,2: DRAWLINE 4,2,4,2", ["r...#.", ".r....", "..r.r.", "......"])
end

function test_a_drawn_rectangle_is_a_pixel_larger_than_a_filled_one()
  expectDrawn("DRAWRECT 0,0,3,2: FILLRECT 5,0,3,2", ["####.###.", "#..#.###.", "####.....", "........."]);
  expectDrawn("DRAWRECT 0,0,0,1: FILLRECT 2,0,0,2", ["#...", "#...", "...."])
end

function test_negative_sizes_and_empty_arcs_draw_nothing()
  listing.start(["DRAWRECT 9,9,-4,4: FILLRECT 9,9,4,-4: FILLRECT 9,9,-4,-4: DRAWARC 9,9,-4,4,0,360: FILLARC 9,9,-4,4,0,360",
    "DRAWROUNDRECT 9,9,-4,4,2,2: FILLROUNDRECT 9,9,4,-4,2,2: DRAWARC 0,0,9,9,30,0: FILLARC 0,0,9,9,30,0",
    "REPAINT"]);
  sim.expect(isBlank(0, 0, 16, 16), true)
end

function test_shapes_far_beyond_the_screen_are_clipped()
  expectDrawn("FILLRECT -2000000000,1,2147483647,1: DRAWLINE 1,-2147483647,1,2147483647", [".#.", "###", ".#."]);
  expectDrawn("FILLARC -1000000000,-1000000000,2000000000,2000000000,2147483647,2147483647", ["##", "##"])
end

function test_round_rectangles()
  expectDrawn("DRAWROUNDRECT 0,0,7,5,4,4", [".######..", "#......#.", "#......#.", "#......#.", "#......#.", ".######..", "........."]);
  expectDrawn("FILLROUNDRECT 0,0,7,5,4,4", [".#####..", "#######.", "#######.", "#######.", ".#####..", "........"]);
  expectDrawn("FILLROUNDRECT 0,0,2,2,0,0", ["##.", "##.", "..."])
end

function test_arcs_run_counter_clockwise_from_three_o_clock()
  expectDrawn("DRAWARC 0,0,4,4,0,360", [".###..", "#...#.", "#...#.", "#...#.", ".###..", "......"]);
  expectDrawn("DRAWARC 0,0,4,4,0,90", ["..##..", "....#.", "....#.", "......"]);
  expectDrawn("FILLARC 0,0,4,4,0,360", [".##..", "####.", "####.", ".##..", "....."]);
  expectDrawn("FILLARC 0,0,4,4,90,90", [".#...", "##...", "....."]);
  expectDrawn("FILLARC 0,0,4,4,0,-90", ["....", "....", "..##", "..#."])
end

function test_an_arcs_angles_are_stretched_with_its_box()
  listing.start(["FILLARC 0,0,200,40,0,45"]);
  sim.expect([sim.pixel(160, 12), sim.pixel(140, 8)], [0x000000, 0xffffff])
end

function test_a_colour_outside_the_range_is_a_value_error()
  sim.expect(listing.errorOf("SETCOLOR 0,256,0"), 6);
  sim.expect(listing.errorOf("SETCOLOR -1,0,0"), 6);
  sim.expect(listing.errorOf("SETCOLOR 0,255,0"), 0)
end

function test_cls_fills_white_and_it_and_print_make_the_pen_black()
  expectDrawn("SETCOLOR 255,0,0: FILLRECT 0,0,9,9: PRINT 'gone': CLS: PLOT 1,0", [".#.", "..."]);
  sim.expect(sim.console(), "");
  expectDrawn("SETCOLOR 255,0,0: PRINT '': PLOT 1,0", [".#."])
end

function test_print_and_drawstring_place_text_by_its_top_left_corner()
  size=cell();
  listing.start(["PRINT '': PRINT 'Hg': DRAWSTRING 'Hg',100,50"]);
  sim.expect(listing.printed(), ["", "Hg"]);
  sim.expect(isBlank(100, 50, 2*size[0], size[1]), false);
  sim.expect(listing.picture(0, size[1], 2*size[0], size[1]), listing.picture(100, 50, 2*size[0], size[1]));
  sim.expect(isBlank(100, 40, 2*size[0], 10) and isBlank(100, 50+size[1], 2*size[0], 10), true);
  sim.expect(listing.output("PRINT STRINGWIDTH('iii'): PRINT STRINGWIDTH('')"), [str(3*size[0]), "0"])
end

function test_print_covers_only_its_own_cells()
  size=cell();
  listing.start(["SETCOLOR 0,0,255: FILLRECT 0,0,99,99: PRINT ' '"]);
  sim.expect(listing.picture(size[0]-1, size[1]-1, 2, 2), [".b", "bb"])
end

function test_print_wraps_by_character()
  size=cell();
  columns=(240-240%size[0])/size[0];
  listing.start(["PRINT 'X"+kit.repeat(" ", columns-1)+"X': PRINT '"+kit.repeat(" ", columns)+"': PRINT 'X'"]);
  x=listing.picture(0, 0, size[0], size[1]);
  sim.expect(listing.picture(0, size[1], size[0], size[1]), x);
  sim.expect(listing.picture(0, 3*size[1], size[0], size[1]), x)
end

function test_print_scrolls_the_graphics_too()
  size=cell();
  rows=(320-320%size[1])/size[1];
  listing.start(["SETCOLOR 255,0,0: PLOT 200,100", "FOR I%=1 TO "+(rows+1)+": PRINT '': NEXT I%: PRINT 'X'"]);
  sim.expect([sim.pixel(200, 100), sim.pixel(200, 100-2*size[1])], [0xffffff, 0xff0000]);
  sim.expect(isBlank(0, (rows-1)*size[1], size[0], size[1]), false)
end

function test_blit_copies_an_area_that_may_overlap_its_copy()
  expectDrawn("PLOT 0,0: SETCOLOR 255,0,0: PLOT 1,0: BLIT 0,0,3,1,1,0", ["##r.."]);
  expectDrawn("PLOT 1,1: BLIT 0,0,SCREENWIDTH(0),SCREENHEIGHT(0),-1,0", ["...", "#.."]);
  expectDrawn("FILLRECT 0,1,4,1: SETCOLOR 255,0,0: PLOT 0,0: BLIT -2,0,3,1,0,1", ["r...", "##r#"])
end

function test_gels_are_grabbed_in_both_spellings_and_drawn()
  expectDrawn("SETCOLOR 0,255,0: PLOT 1,1: GELGRAB 'a',1,1,2,1: GELLOAD 'b',0,1,2,1: CLS: FILLRECT 0,0,5,1: DRAWGEL 'a',0,0: DRAWGEL 'b',3,0",
    ["g.#.g"]);
  sim.expect(listing.output("GELGRAB 'a',-5,0,7,3: PRINT GELWIDTH('a'): PRINT GELHEIGHT('a')"), ["7", "3"])
end

function test_a_gel_is_loaded_from_a_picture_file()
  graph.put(0, 0, [[0xff0000, 0x0000ff]]);
  graph.save("two.png", 0, 0, 2, 1);
  expectDrawn("GELLOAD 'a','two.png': DRAWGEL 'a',1,0", [".rb."]);
  sim.expect(listing.errorOf("GELLOAD 'a','none.png'"), 4100);
  kit.write("text.png", "no picture");
  sim.expect(listing.errorOf("GELLOAD 'a','text.png'"), 4101)
end

const twoSprites="SETCOLOR 255,0,0: FILLRECT 0,0,2,1: GELGRAB 'r',0,0,2,1: SETCOLOR 0,0,255: FILLRECT 0,0,2,1: "
  +"GELGRAB 'b',0,0,2,1: CLS: SPRITEGEL 'one','r': SPRITEGEL 'two','b': ";

function test_sprites_float_in_their_order_and_leave_no_trace()
  expectDrawn(..twoSprites+"SPRITEMOVE 'two',2,0: SPRITEMOVE 'one',1,0: FILLRECT 0,0,5,1", ["#rbb#"]);
  expectDrawn(..twoSprites+"SPRITEMOVE 'one',3,0: SPRITEGEL 'two','r': CLS", ["rr.rr"]);
  expectDrawn(..twoSprites+"GELGRAB 'r',0,0,2,1: DRAWGEL 'r',2,0: DELSPRITE 'two': DELGEL 'r'", ["rr.."])
end

function test_sprites_hit_when_their_rectangles_share_a_pixel()
  listing.start([..twoSprites+"SPRITEMOVE 'one',10,10", "FOR X%=8 TO 12: SPRITEMOVE 'two',X%,10: PRINT SPRITEHIT('one','two'): NEXT X%",
    "SPRITEMOVE 'two',10,11: PRINT SPRITEHIT('one','two')"]);
  sim.expect(listing.printed(), ["0", "1", "1", "1", "0", "0"])
end

function test_unknown_gels_and_sprites_have_their_error_numbers()
  for line in ["DRAWGEL 'x',0,0", "SPRITEGEL 's','x'", "A=GELWIDTH('x')", "GELGRAB 'x',0,0,1,1: DELGEL 'x': DELGEL 'x'"] do
    sim.expect(listing.errorOf(line), 256)
  end;
  for line in ["SPRITEMOVE 'x',0,0", "A=SPRITEHIT('x','y')", "DELSPRITE 'x'"] do
    sim.expect(listing.errorOf(line), 257)
  end;
  sim.expect(listing.errorOf("GELGRAB 'x',0,0,0,1"), 6)
end

function test_gels_have_a_limit_that_replaced_ones_do_not_count_against()
  sim.expect(listing.errorOf("FOR I%=1 TO 3: GELGRAB 'x',0,0,4096,2049: NEXT I%"), 0);
  sim.expect(listing.errorOf("GELGRAB 'x',0,0,4096,2049: SPRITEGEL 's','x': GELGRAB 'x',0,0,4096,2049"), 23)
end

function test_the_screen_follows_a_program_that_never_rests()
  listing.start(["PLOT 0,0", "GOTO 20"]);
  sim.expect(sim.pixel(0, 0), 0x000000)
end

function test_repaint_shows_the_empty_canvas()
  listing.start(["REPAINT"]);
  sim.expect(isBlank(0, 0, 240, 2), true)
end
