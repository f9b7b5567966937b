// Tests for plot.m. Run them with: mshell test plot_test.m
use sim, system

const blue=0x1668dc;

// Returns the height on the screen at which the curve crosses a line that is
// this far from the left, as a share of the screen's width.
function curveAt(share)
  for y=system.hal(32)-1 to 0 by -1 do
    if sim.pixel(share*system.hal(31), y)=..blue then return system.hal(32)-y end
  end;
  return null
end

function outline() return [curveAt(0.4), curveAt(0.5), curveAt(0.6), curveAt(0.7)] end

sim.start("plot");

function test_the_bell_is_highest_in_the_middle()
  sim.menu("Bell");
  sim.expect(curveAt(0.55)>curveAt(0.3), true);
  sim.expect(curveAt(0.55)>curveAt(0.8), true)
end

function test_the_sine_rises_through_the_origin()
  sim.menu("Sine");
  sim.expect(curveAt(0.45)<curveAt(0.55) and curveAt(0.55)<curveAt(0.65), true)
end

function test_each_function_has_its_own_curve()
  for name in ["Sine", "Sinc", "Bell", "Cubic", "Ripple"] do
    before=outline();
    sim.menu(name);
    sim.expect(equal(outline(), before), false)
  end;
  sim.expect(sim.running(), ["plot"])
end

function test_the_arrows_go_round_the_functions()
  first=outline();
  sim.menu("Cubic");
  last=outline();
  sim.key("right");
  sim.expect(outline(), first);
  sim.key("left");
  sim.expect(outline(), last)
end
