// What differs between the models. Run it with each value of --model.
use audio, graph, kit, sim, system, ui

// The three models differ in their width.
const consoles=["240": [240, 235], "176": [176, 144], "208": [208, 227]];
const screens=["240": [240, 320], "176": [176, 208], "208": [208, 320]];
const width=str(system.hal(31));
const uiq=width="208";

function unsupportedOnUiq()
  if ..uiq then return "ErrNotSupported" end;
  return null
end

function test_the_canvas_starts_with_the_consoles_size()
  sim.expect(graph.size(), ..consoles[..width])
end

function test_full_screen_is_the_whole_display()
  sim.expect([graph.full(true), [system.hal(31), system.hal(32)]], [..screens[..width], ..screens[..width]])
end

function test_only_series_60_has_a_large_view()
  ui.large(true);
  sim.expect(ui.large(), not ..uiq)
end

function test_only_series_60_saves_png()
  sim.expect(kit.thrown(&graph.save, ["a.png"]), unsupportedOnUiq())
end

function test_only_series_60_cuts_the_start_of_a_sound()
  audio.open("a.wav", audio.wav);
  audio.record();
  sleep(500);
  audio.stop();
  sim.expect([kit.thrown(&audio.cut, [0, 100]), kit.thrown(&audio.cut, [100])], [null, unsupportedOnUiq()])
end
