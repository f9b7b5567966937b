// Module net, with the scenario as the server.
use io, kit, net, sim

server=sim.serve("Shop.example", 80);

function connect()
  return net.conn("shop.example", 80)
end

function test_a_server_takes_one_connection()
  sim.expect([kit.thrown(&connect), kit.thrown(&connect)], [null, "ErrCouldNotConnect"])
end

function test_connections_meet_their_servers_in_order()
  second=sim.serve("shop.example", 80);
  io.write(connect(), "1");
  io.write(net.conn("shop.example", 80, net.ssl), "2");
  sim.expect([io.read(second, 1), io.read(..server, 1)], ["2", "1"])
end

function test_a_server_waits_for_the_script_and_learns_of_its_end()
  kit.start("use net sleep(60000); io.writeln(net.conn('shop.example', 80), 'late')");
  sim.expect([io.readln(..server), io.readln(..server)], ["late", null])
end

function test_what_was_sent_before_closing_can_still_be_read()
  link=connect();
  io.write(..server, "abc");
  io.close(..server);
  sim.expect([io.avail(link), io.read(link, 9), io.read(link, 1)], [3, "abc", null])
end

function test_writing_to_a_closed_server_fails_once_its_refusal_has_come()
  link=connect();
  io.close(..server);
  io.write(link, "lost");
  sim.wait(100);
  sim.expect([kit.thrown(&io.write, [link, "x"]), kit.thrown(&io.close, [link])], ["ErrDisconnected", null])
end

function test_a_line_leaves_its_line_feed_for_read_but_not_for_readln()
  link=connect();
  io.write(..server, "head\r\n\r\nbody\n\nend\r\n");
  sim.expect([io.readln(link), io.readln(link), io.avail(link), io.read(link, 3)], ["head", "", 12, "\nbo"]);
  sim.expect([io.readln(link), io.readln(link), io.readln(link)], ["dy", "", "end"]);
  io.timeout(50);
  sim.expect(kit.thrown(&io.readln, [link]), "ErrTimedOut")
end

function test_without_auto_flush_nothing_goes_out_until_a_flush()
  link=connect();
  io.flush(link, false);
  io.write(link, "abc");
  before=io.avail(..server);
  io.flush(link);
  sim.expect([before, io.avail(..server)], [0, 3])
end

function test_encodings_and_saved_values_work_on_a_connection()
  link=connect();
  io.ces(link, io.utf8);
  io.write(link, "é");
  io.writem(link, ["k": 1]);
  sim.expect([code(io.read(..server, 2)), io.readm(..server)["k"]], [[0xc3, 0xa9], 1]);
  sim.expect(kit.thrown(&io.size, [link]), "ErrNotSupported")
end

function test_a_writer_waits_for_a_server_that_does_not_read()
  link=connect();
  text="x";
  for i=1 to 20 do text+=text end;
  io.timeout(1000);
  for i=1 to 16 do io.write(link, text) end;
  sim.expect(kit.thrown(&io.write, [link, "y"]), "ErrTimedOut")
end

function test_a_connection_needs_coverage()
  sim.cell(null);
  sim.expect(kit.thrown(&connect), "ErrCouldNotConnect");
  sim.cell(["signal": 50]);
  link=connect();
  sim.cell(null);
  sim.expect([kit.thrown(&io.read, [link, 1]), io.read(..server, 1)], ["ErrDisconnected", null])
end

function test_bad_arguments_are_refused()
  for port in [0, 65536] do sim.expect(kit.thrown(&sim.serve, ["shop.example", port]), "ExcValueOutOfRange") end;
  sim.expect(kit.thrown(&net.conn, ["shop.example", 80, 7]), "ErrArgument")
end

function test_iap_is_ignored_and_the_time_out_is_the_modules_own()
  sim.expect([net.iap(false), net.timeout(900), net.timeout(), io.timeout()], [null, 0, 900, 0])
end
