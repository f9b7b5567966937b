// Module sim. Its keys, menus and dialogs are tested with module ui.
use contacts, graph, gsm, kit, math, sim, sms, time

// A hundredth of a degree of latitude is 1,112 m.
function importCells()
  kit.write("cells.csv", "mcc,mnc,lac,cid,lat,lon,range,operator\n"
    +"1,1,10,101,50.00,5,2000,Harbour\n"
    +"1,2,20,102,50.02,5,2000,Moorland\n");
  return sim.import("cells.csv")
end

function point(lat, clock=null)
  inner="";
  if clock#null then inner="<time>2006-01-01T"+clock+"Z</time>" end;
  return "<trkpt lat='"+lat+"' lon='5'>"+inner+"</trkpt>"
end

function writeTrack(points)
  kit.write("track.gpx", "<gpx version='1.1'><trk><trkseg>"+points+"</trkseg></trk></gpx>")
end

function test_start_runs_a_script_until_it_waits()
  kit.start("report(1); sleep(5000); report(2)");
  sim.expect(kit.reports(), [1])
end

function test_a_script_that_never_waits_gets_one_second()
  sim.expect(kit.duration(&kit.start, ["while true do end"]), 1000)
end

function test_running_lists_live_scripts_in_starting_order()
  kit.start("ui.cmd()", "zebra");
  kit.start("sleep(5000)", "brief");
  kit.start("ui.cmd()", "ant");
  sim.expect(sim.running(), ["zebra", "brief", "ant"]);
  sim.wait(5000);
  sim.expect(sim.running(), ["zebra", "ant"])
end

function test_wait_serves_a_deadline_at_its_very_end()
  kit.start("sleep(3000); report('awake')");
  sim.wait(2999);
  sim.expect(kit.reports(), []);
  sim.wait(1);
  sim.expect(kit.reports(), ["awake"])
end

function test_clock_sets_time_and_zone()
  sim.clock("2007-08-09 10:11:12", -18000);
  sim.expect([date(), time.str(time.utc())], ["2007-08-09 10:11:12", "2007-08-09 15:11:12"]);
  sim.clock("2007-08-09 10:11:12");
  sim.expect(time.get()-time.utc(), 3600)
end

function test_the_next_line_sees_the_reaction_to_a_message()
  kit.start("m=sms.get(sms.receive()); sms.send(m['sender'], upper(m['text']))");
  sim.sms("+447700900123", "echo");
  sim.expect([sim.sent()[0]["to"], sim.sent()[0]["text"]], ["+447700900123", "ECHO"])
end

function test_cell_keeps_what_it_is_not_given()
  sim.cell(["cid": 5]);
  sim.cell(null);
  sim.cell(["lac": 6]);
  sim.expect([gsm.cid(), gsm.net()["lac"], gsm.net()["mcc"], gsm.signal()], [5, 6, 228, 89])
end

function test_import_counts_cells() sim.expect(importCells(), 2) end

function test_importing_contacts_twice_adds_them_once()
  kit.write("a.vcf", "BEGIN:VCARD\r\nVERSION:3.0\r\nN:Quillfeather;Ada\r\nTEL;TYPE=CELL:+447700900123\r\nEND:VCARD\r\n");
  sim.expect(sim.import("a.vcf"), 1);
  sim.import("a.vcf");
  sim.expect(len(contacts.find()), 1);
  sim.expect(contacts.get(contacts.find()[0]), ["Quillfeather", "Ada", "+447700900123"])
end

function test_imported_messages_reach_the_inbox()
  kit.write("a.xml", "<smses count='1'><sms address='+447700900123' date='1136073600000' type='1' body='Tea?' read='1'/></smses>");
  sim.expect(sim.import("a.xml"), 1);
  sim.expect(sms.get(sms.inbox()[0]), ["+447700900123", "Tea?", time.num("2006-01-01 01:00:00"), false])
end

function test_the_nearest_cell_in_range_serves()
  importCells();
  sim.position(50.009, 5);
  sim.expect([gsm.cid(), gsm.net()["lac"], gsm.net()["long"]], [101, 10, "Harbour"]);
  sim.position(50.011, 5);
  sim.expect([gsm.cid(), gsm.net()["mnc"], gsm.net()["long"]], [102, 2, "Moorland"])
end

function test_the_signal_falls_from_100_to_1_over_the_range()
  importCells();
  signals=[];
  for lat in [50, 49.98205, 49.98] do
    sim.position(lat, 5);
    append(signals, gsm.signal())
  end;
  sim.expect(signals, [100, 1, 0])
end

function test_without_known_cells_the_cell_stays()
  sim.position(50, 5);
  sim.expect([gsm.cid(), gsm.signal()], [17437, 89])
end

function test_a_route_follows_its_own_times()
  importCells();
  writeTrack(point(50, "10:00:00")+point(50.02, "10:10:00"));
  sim.expect(sim.route("track.gpx"), 600000);
  sim.wait(280000);
  sim.expect(gsm.cid(), 101);
  sim.wait(40000);
  sim.expect(gsm.cid(), 102)
end

function test_a_route_without_times_takes_a_speed()
  writeTrack(point(50)+point(50.02));
  sim.expect([math.round(sim.route("track.gpx")/1000), math.round(sim.route("track.gpx", 100)/1000)], [160, 80])
end

function test_a_route_may_be_an_nmea_log()
  kit.write("track.nmea", "$GPRMC,100000,A,5000.000,N,00500.000,E,0,0,010106,,\r\n"
    +"$GPRMC,100130,A,5001.200,N,00500.000,E,0,0,010106,,\r\n");
  sim.expect(sim.route("track.nmea"), 90000)
end

function test_prop_sets_the_consoles_colour()
  sim.prop("bgcolor", "#102030");
  kit.start("ui.cmd()");
  sim.expect(sim.pixel(120, 160), 0x102030)
end

function test_prop_sets_the_consoles_font()
  sim.prop("mfont", "Roman,14,true,false");
  kit.start("report(ui.mfont())");
  sim.expect(kit.reports(), [["Roman", 14, true, false]])
end

function test_prop_sets_permissions()
  sim.prop("perms", "127");
  kit.start("try sms.send('+447700900123', 'a') catch e by report(e) end");
  sim.expect(kit.reports(), ["ExcNotPermitted: Operation not permitted by user"])
end

function test_console_is_that_of_the_script_in_front()
  kit.start("print 'behind'; ui.cmd()", "back");
  kit.start("print 'wiped'; cls(); print 'in front'; ui.cmd()", "front");
  sim.expect(trim(sim.console()), "in front")
end

function test_type_enters_a_line()
  kit.start("while true do report(io.readln(io.stdin)) end");
  sim.type("one");
  sim.type("");
  sim.expect(kit.reports(), ["one", ""])
end

function test_dialog_is_null_while_none_is_open()
  kit.start("ui.cmd()");
  sim.expect(sim.dialog(), null)
end

function test_a_screenshot_holds_the_screens_pixels()
  kit.start("graph.put(9, 9, graph.red); graph.show(); ui.cmd()");
  sim.screenshot("a.png");
  shot=graph.icon("a.png");
  sim.expect(graph.size(shot), [240, 320]);
  graph.size(240, 320);
  graph.put(0, 0, shot);
  for y=0 to 99 do sim.expect(graph.get(9, y), sim.pixel(9, y)) end
end

function test_expect_compares_arrays_by_their_elements()
  sim.expect(["a": 1, "b": [2, null]], [1, [2, null]])
end
