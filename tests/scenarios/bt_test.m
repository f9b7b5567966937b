// Module bt and the GPS receiver.
use bt, io, kit, math, sim

const receiver="00:0b:0d:00:00:01";

// The fields of the next sentence of this kind.
function sentence(link, kind)
  do fields=split(io.readln(link), ",") until fields[0]="$GP"+kind;
  return fields
end

function test_a_search_finds_the_receiver_once()
  found=bt.scan(false);
  sim.expect([found["adr"], found["name"], bt.scan(), bt.scan(false)["name"]], [..receiver, "GPS", null, "GPS"])
end

function test_the_receiver_offers_only_a_serial_port()
  sim.expect([bt.chan(upper(..receiver), 4353), bt.chan(..receiver, 4357)], [[1], []]);
  sim.expect(kit.thrown(&bt.conn, [..receiver, 2]), "ErrCouldNotConnect")
end

function test_a_device_out_of_reach_is_called_for_five_seconds()
  for f in [&bt.chan, &bt.conn] do
    sim.expect(kit.duration(&kit.thrown, [f, ["00:0b:0d:00:00:02", 1]]), 5000);
    sim.expect(kit.thrown(f, ["00:0b:0d:00:00:02", 1]), "ErrCouldNotConnect")
  end
end

function test_a_shorter_time_out_ends_the_call_sooner()
  sim.expect([bt.timeout(2000), kit.thrown(&bt.conn, ["nobody", 1])], [0, "ErrTimedOut"]);
  bt.timeout(20000);
  sim.expect(kit.thrown(&bt.conn, ["nobody", 1]), "ErrCouldNotConnect")
end

function test_three_sentences_come_each_second_with_no_fix_at_first()
  link=bt.conn(..receiver, 1);
  sim.wait(2500);
  lines=[];
  while io.avail(link)>0 do line=io.readln(link); append(lines, substr(line, 0, len(line)-3)) end;
  sim.expect([len(lines), lines[0], lines[1], lines[5]],
             [6, "$GPGGA,172816.000,,,,,0,00,,,M,,M,,", "$GPGSA,A,1,,,,,,,,,,,,,,,", "$GPRMC,172817.000,V,,,,,,,140305,,,N"])
end

function test_a_fix_has_position_and_altitude()
  sim.position(-0.5, -120.25, -12.34);
  f=sentence(bt.conn(..receiver, 1), "GGA");
  sim.expect([f[2], f[3], f[4], f[5], f[6], f[9]], ["0030.0000", "S", "12015.0000", "W", "1", "-12.3"])
end

function test_speed_and_course_follow_the_route_and_end_with_it()
  kit.write("west.gpx", "<gpx><rte><rtept lat='0' lon='10'/><rtept lat='0' lon='9.99'/></rte></gpx>");
  duration=sim.route("west.gpx", 18.52);
  f=sentence(bt.conn(..receiver, 1), "RMC");
  sim.expect([f[7], f[8]], ["10.0", "270.0"]);
  sim.wait(duration);
  f=sentence(bt.conn(..receiver, 1), "RMC");
  sim.expect([f[5], f[7]], ["00959.4000", "0.0"])
end

function test_unread_sentences_tell_where_the_phone_was_at_their_time()
  sim.position(10, 0);
  link=bt.conn(..receiver, 1);
  sim.wait(1500);
  sim.position(20, 0);
  sim.wait(1000);
  sim.expect([sentence(link, "GGA")[2], sentence(link, "GGA")[2]], ["1000.0000", "2000.0000"])
end

function test_a_year_of_unread_sentences_leaves_the_latest_whole_ones()
  link=bt.conn(..receiver, 1);
  sim.wait(365*24*3600000);
  sim.expect([math.round(io.avail(link)/1024), io.read(link, 3)], [1024, "$GP"])
end

function test_what_the_receiver_is_sent_is_ignored()
  link=bt.conn(..receiver, 1);
  io.writeln(link, "$PSRF103,00,00,00,01*24");
  sim.expect(io.read(link, 6), "$GPGGA")
end

function test_a_receiver_that_is_off_is_not_found()
  sim.gps(false);
  sim.expect([bt.scan(false), kit.thrown(&bt.conn, [..receiver, 1])], [null, "ErrCouldNotConnect"])
end

function test_switching_off_breaks_a_link_for_good_but_closing_works()
  link=bt.conn(..receiver, 1);
  sim.wait(3000);
  sim.gps(false);
  sim.gps(true);
  for row in [[&io.readln, [link]], [&io.avail, [link]], [&io.write, [link, "x"]], [&io.wait, [[link]]]] do
    sim.expect(kit.thrown(row[0], row[1]), "ErrDisconnected")
  end;
  sim.expect([kit.thrown(&io.close, [link]), kit.thrown(&io.avail, [link])], [null, "ErrBadHandle"])
end

function test_switching_off_wakes_a_script_that_waits()
  kit.start("use bt link=bt.conn('"+..receiver+"', 1); try io.wait([io.stdin, link]) catch e by print tag(e) end");
  sim.gps(false);
  sim.expect(sim.console(), "ErrDisconnected\n")
end

function test_connections_that_were_let_go_do_not_count_against_the_limit()
  for i=1 to 100 do bt.conn(..receiver, 1) end;
  links=[];
  for i=1 to 64 do append(links, bt.conn(..receiver, 1)) end;
  sim.expect(kit.thrown(&bt.conn, [..receiver, 1]), "ErrInUse")
end
