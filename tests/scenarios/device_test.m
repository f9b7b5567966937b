// What a scenario can do to the device: its identity, its clock, its route and a reset.
use contacts, files, gsm, kit, sim, sms

// Two cells, and a route of 100 seconds from the first to the second.
function layOut()
  kit.write("cells.csv", "mcc,mnc,lac,cid,lat,lon,range\n1,1,1,1,0,0,9000\n1,1,1,2,0,0.1,9000\n");
  sim.import("cells.csv");
  kit.write("way.gpx", "<gpx><trk><trkseg>"
    +"<trkpt lat='0' lon='0'><time>2005-01-01T00:00:00Z</time></trkpt>"
    +"<trkpt lat='0' lon='0.1'><time>2005-01-01T00:01:40Z</time></trkpt>"
    +"</trkseg></trk></gpx>")
end

function test_identity_changes_what_is_given()
  sim.identity(["imsi": "001010123456789", "number": "07700900001"]);
  sim.expect([gsm.imei, gsm.imsi, gsm.number], ["355023001234567", "001010123456789", "07700900001"])
end

function test_identity_refuses_what_no_phone_has()
  sim.expect(kit.thrown(&sim.identity, [["imei": "35502300123456"]]), "ErrArgument");
  sim.expect(kit.thrown(&sim.identity, [["imsi": "12345"]]), "ErrArgument");
  sim.expect(kit.thrown(&sim.identity, [["number": "123\n"]]), "ErrArgument");
  sim.expect(kit.thrown(&sim.identity, [["name": "x"]]), "ErrBadName")
end

function test_skip_serves_each_deadline()
  kit.start("for i=1 to 9 do sleep(3600000); report(i) end");
  sim.expect(kit.duration(&sim.skip, [3*3600000]), 3*3600000);
  sim.expect(kit.reports(), [1, 2, 3])
end

function test_a_route_can_start_paused_at_a_point()
  layOut();
  sim.expect(sim.route("way.gpx", 50, 0, 40000), 100000);
  sim.wait(60000);
  sim.expect(gsm.cid(), 1);
  sim.play(10);
  sim.wait(1100);
  sim.expect(gsm.cid(), 2);
  sim.play(0, 0);
  sim.expect([gsm.cid(), gsm.signal()], [1, 100])
end

function test_an_unloaded_route_does_not_play()
  layOut();
  sim.route("way.gpx");
  sim.route(null);
  sim.wait(100000);
  sim.expect([gsm.cid(), kit.thrown(&sim.play)], [1, "ErrNotReady"])
end

function test_reset_gives_a_new_phone()
  layOut();
  contacts.add(["name": "Nobody"]);
  sim.sms("1", "arrived");
  sim.cell(null);
  sim.sms("1", "under way");
  sim.identity(["number": "123"]);
  kit.start("sleep(9999)");
  kit.write("d:\\note.txt");
  sim.perms(0);
  sim.reset();
  sim.position(0, 0);
  sim.expect([sim.running(), sms.inbox(), contacts.find(), files.exists("d:\\note.txt")], [[], [], [], false]);
  sim.expect([gsm.number, gsm.cid()], ["+41791234567", 17437]);
  kit.start("report(gsm.signal())");
  sim.expect(kit.reports(), [89])
end
