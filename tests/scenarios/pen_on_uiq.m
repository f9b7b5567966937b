// The pen. Only the model uiq has one, so this file is run by name, with --model uiq.
use kit, graph, sim

function test_a_tap_is_pen_down_and_up()
  kit.start("ui.ptr(true); while true do report(ui.cmd()) end");
  sim.tap(30, 100);
  sim.expect([kit.reports(), keys(kit.reports()[0])], [[[30, 100, 1], [30, 100, 0]], ["x", "y", "buttons"]])
end

function test_relative_pen_positions_match_the_canvas()
  kit.start("ui.ptr(false); c=ui.cmd(); graph.put(c['x'], c['y'], graph.red); graph.show(); sleep(5000)");
  sim.tap(30, 100);
  sim.expect(sim.pixel(30, 100), graph.red)
end

function test_ptr_without_arguments_ends_the_interest()
  kit.start("ui.ptr(true); ui.ptr(); report(ui.cmd())");
  sim.tap(30, 100);
  sim.expect(kit.reports(), [])
end
