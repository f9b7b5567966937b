// Tests for primes.m. Run them with: mshell test primes_test.m
use sim

function lines() return split(trim(sim.console()), "\n") end

sim.start("primes");

function test_the_first_row_comes_at_once()
  sim.expect(lines(), ["Primes below 100:", "   2   3   5   7  11"])
end

function test_the_fifth_row_ends_with_97()
  sim.wait(1000);
  sim.expect(len(lines()), 6);
  sim.expect(lines()[5], "  73  79  83  89  97");
  sim.expect(sim.running(), [])
end
