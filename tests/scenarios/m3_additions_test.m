// The modules device and encoding, and what m 3 adds to files, system and ui.
use device, encoding, files, kit, sim

function test_the_battery_is_full_until_it_is_set()
  full=device.battery()["charge"];
  sim.battery(0);
  sim.expect([full, device.battery()["charge"]], [100, 0]);
  for percent in [-1, 101] do sim.expect(kit.thrown(&sim.battery, [percent]), "ExcValueOutOfRange") end
end

function test_the_signal_is_given_in_dbm_and_bars()
  for row in [[100, -51, 7], [50, -82, 4], [1, -112, 1]] do
    sim.cell(["signal": row[0]]);
    sim.expect([device.signal()["dbm"], device.signal()["bars"]], [row[1], row[2]])
  end
end

function test_the_network_is_that_of_the_serving_cell()
  sim.expect([device.netreg(), keys(device.netinfo())], [5, ["cellid", "lac", "mcc", "mnc", "name"]]);
  sim.cell(["cid": 4, "lac": 3, "mcc": 1, "mnc": 2, "long": "Harbour"]);
  sim.expect([device.netreg(), device.netinfo()], [7, [4, 3, 1, 2, "Harbour"]])
end

function test_without_coverage_the_device_still_answers()
  sim.cell(null);
  sim.expect([device.netreg(), device.netinfo(), device.signal()], [1, [0, 0, 0, 0, ""], [-113, 0]])
end

function test_an_altitude_has_limits()
  sim.expect([kit.thrown(&sim.position, [0, 0, 100000]), kit.thrown(&sim.position, [0, 0, -100001])],
             [null, "ExcValueOutOfRange"])
end

function test_utf8_bytes_are_decoded()
  sim.expect(code(encoding.fromutf8(char([65, 0, 0xe2, 0x82, 0xac, 0xf0, 0x9f, 0x98, 0x80]))),
             [65, 0, 0x20ac, 0xd83d, 0xde00])
end

function test_what_is_no_utf8_comes_back_unchanged()
  for codes in [[], [0xc3], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xc3, 0xa9, 0xe9], [0xc3, 0xa9, 0x416]] do
    sim.expect(code(encoding.fromutf8(char(codes))), codes)
  end
end

function test_a_uri_keeps_only_unreserved_characters()
  sim.expect(encoding.touri("aZ9-_.~ +/%\n€"+char([0xd83d, 0xde00])), "aZ9-_.~%20%2B%2F%25%0A%E2%82%AC%F0%9F%98%80")
end

function test_a_path_is_split_as_it_is_written()
  sim.expect(keys(files.parse("")), ["drive", "dir", "base", "ext"]);
  for parts in [["c:", "\\a\\", "b", ".m"], ["", "", "b.tar", ".gz"], ["E:", "", "b", ""], ["", "a.d/", "b", ""],
                ["", "\\a\\", "", ""], ["", "a\\", "..", ""], ["", "", "", ".m"]] do
    sim.expect(files.parse(parts[0]+parts[1]+parts[2]+parts[3]), parts)
  end
end

function test_a_script_can_reboot_the_phone()
  kit.write("watch.m", "print 'up'; sleep(9999)");
  sim.prop("onboot", "y");
  sim.prop("autogo", "watch");
  kit.start("sleep(9999)", "other");
  kit.start("system.reboot(); report('went on')");
  sim.expect([sim.running(), sim.console(), kit.reports()], [["watch"], "up\n", []])
end

function test_a_reboot_fails_in_the_script_if_the_properties_are_damaged()
  kit.start("io.write(io.create(system.appdir+'mShell.prp'), 'perms=x'); try system.reboot() catch e by print tag(e) end");
  sim.expect(sim.console(), "ErrCorrupt\n")
end

// The pixels of a part of the screen.
function strip(left, top, height)
  pixels=[];
  for y=top to top+height-1 by 2 do for x=left to left+99 by 2 do append(pixels, sim.pixel(x, y)) end end;
  return pixels
end

function labelled()
  return [strip(60, 0, 30), strip(0, 296, 24), strip(140, 296, 24)]
end

function test_each_label_changes_its_own_part_of_the_screen()
  kit.start("ui.menu('Menu', ['a']); for i=0 to 2 do sleep(1000); ui.label(i, 'WWWWW') end; sleep(9999)");
  for i=0 to 2 do
    before=labelled();
    sim.wait(1000);
    after=labelled();
    for part=0 to 2 do sim.expect([i, part, equal(before[part], after[part])], [i, part, part#i]) end
  end
end

function test_there_are_only_three_labels()
  kit.start("try ui.label(3, '') catch e by print tag(e) end");
  sim.expect(sim.console(), "ExcValueOutOfRange\n")
end

function test_a_missing_vendor_module_is_skipped_or_replaced()
  kit.write("zip.mm", "const mine=1");
  kit.start("use try cam use zip try cam.on() catch e by print tag(e), zip.mine end");
  sim.expect(sim.console(), "ExcNotAvailable 1\n")
end
