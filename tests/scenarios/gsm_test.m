// Module gsm.
use gsm, kit, sim

// Returns what a wait of ten seconds reports when the network changes like this.
function noticed(change)
  kit.start("report(gsm.new(10000))");
  sim.cell(change);
  sim.wait(10000);
  return kit.reports()[0]
end

function test_a_new_phone_has_its_identity()
  sim.expect([gsm.imei, gsm.imsi, gsm.number], ["355023001234567", "228011234567890", "+41791234567"])
end

function test_a_new_phone_is_in_its_home_network()
  sim.expect([gsm.cid(), gsm.signal(), gsm.net()], [17437, 89, [228, 1, "Swisscom", "Swisscom", 1616]])
end

function test_net_has_five_keys()
  sim.expect(keys(gsm.net()), ["mcc", "mnc", "short", "long", "lac"])
end

function test_all_values_follow_the_network()
  sim.cell(["cid": 7, "lac": 8, "mcc": 1, "mnc": 2, "short": "Moor", "long": "Moorland Net", "signal": 33]);
  sim.expect([gsm.cid(), gsm.signal(), gsm.net()], [7, 33, [1, 2, "Moor", "Moorland Net", 8]])
end

function test_without_coverage_there_is_no_signal_cell_or_network()
  sim.cell(null);
  sim.expect([gsm.signal(), kit.thrown(&gsm.cid), kit.thrown(&gsm.net)], [0, "ErrNotReady", "ErrNotReady"])
end

function test_new_reports_another_cell() sim.expect(noticed(["cid": 1]), true) end

function test_new_reports_another_area() sim.expect(noticed(["lac": 1]), true) end

function test_new_reports_another_network() sim.expect(noticed(["mnc": 2]), true) end

function test_new_reports_lost_coverage() sim.expect(noticed(null), true) end

function test_new_reports_regained_coverage()
  sim.cell(null);
  sim.expect(noticed(["signal": 50]), true)
end

function test_new_ignores_the_signal() sim.expect(noticed(["signal": 5]), false) end

function test_new_ignores_the_same_cell() sim.expect(noticed(["cid": 17437]), false) end

function test_new_ignores_a_change_before_its_wait()
  gsm.cid();
  sim.cell(["cid": 1]);
  sim.expect(gsm.new(100), false)
end

function test_new_waits_for_its_timeout()
  sim.expect([kit.duration(&gsm.new, [4000]), kit.duration(&gsm.new, [0])], [4000, 1])
end

function test_new_waits_for_ever_by_default()
  kit.start("report(gsm.new())");
  sim.wait(86400000);
  sim.expect(kit.reports(), []);
  sim.cell(["cid": 1]);
  sim.expect(kit.reports(), [true])
end
