// Module proc, and the consoles of several scripts.
use io, kit, proc, sim

function script(name, source) kit.write(name+".m", "use io, proc, ui\n"+source) end

function test_a_script_gets_its_arguments_and_starts_only_once()
  script("worker", "print proc.args(); sleep(1e9)");
  proc.run("WORKER", "first  of two");
  proc.run("worker.m", "second");
  sim.wait(1);
  sim.expect([sim.running(), proc.runs("Worker"), proc.runs("other")], [["worker"], true, false]);
  proc.show("worker");
  sim.expect(sim.console(), "first  of two\n")
end

function test_a_missing_script_cannot_be_run_but_may_be_stopped_and_shown()
  sim.expect(kit.thrown(&proc.run, ["absent"]), "ErrNotFound");
  sim.expect([kit.thrown(&proc.stop, ["absent"]), kit.thrown(&proc.show, ["absent"])], [null, null])
end

function test_a_script_that_stops_itself_runs_no_further()
  script("bare", "print 1; try proc.stop() catch e by print e end; print 2");
  script("named", "print 3; proc.stop('NAMED'); print 4");
  sim.start("bare");
  sim.expect(sim.console(), "1\n");
  sim.start("named");
  sim.expect([sim.console(), sim.running()], ["3\n", []])
end

function test_a_watchdog_can_stop_and_restart_a_busy_script()
  script("spin", "print proc.args(); while true do end");
  script("dog", "proc.run('spin', 'a'); sleep(5); proc.stop('spin'); proc.run('spin', 'b'); sleep(5); proc.show('spin')");
  sim.start("dog");
  sim.expect([sim.running(), sim.console()], [["spin"], "b\n"])
end

function test_a_script_that_another_starts_stays_behind_until_it_is_shown()
  script("back", "print 'back'; sleep(100); proc.show(); print io.readln(io.stdin)");
  script("front", "print 'front'; proc.run('back'); sleep(1e9)");
  sim.start("front");
  sim.expect(sim.console(), "front\n");
  sim.wait(200);
  sim.type("hi");
  sim.expect(sim.console(), "back\nhi\nhi\n")
end

function test_the_menu_goes_round_the_consoles()
  for name in ["one", "two", "three"] do
    script(name, "print '"+name+"'; sleep(1e9)");
    sim.start(name)
  end;
  for name in ["one", "two", "three"] do
    sim.menu("Next console");
    sim.expect(sim.console(), name+"\n")
  end
end

function test_a_pipe_is_one_queue_for_all_its_holders()
  a=proc.pipe("Jobs", true);
  b=proc.pipe("jobs", true);
  io.writeln(a, "one");
  io.write(b, "two");
  sim.expect([io.avail(b), io.readln(a), io.read(b, 3), io.avail(a)], [8, "one", "two", 0])
end

function test_a_pipe_lives_while_somebody_holds_it()
  sim.expect(kit.thrown(&proc.pipe, ["p"]), "ErrNotFound");
  script("holder", "p=proc.pipe('p', true); io.write(p, 'kept'); sleep(1e9)");
  sim.start("holder");
  p=proc.pipe("p");
  proc.stop("holder");
  sim.expect(io.read(p, 4), "kept");
  io.close(p);
  sim.expect([kit.thrown(&proc.pipe, ["p"]), kit.thrown(&io.avail, [p])], ["ErrNotFound", "ErrBadHandle"])
end

function test_a_reader_waits_for_the_whole_line_or_count()
  p=proc.pipe("p", true);
  script("reader", "p=proc.pipe('p'); print io.readln(p); print io.read(p, 3)");
  sim.start("reader");
  io.write(p, "ab");
  sim.wait(1);
  sim.expect(sim.console(), "");
  io.write(p, "c\nde");
  sim.wait(1);
  sim.expect(sim.console(), "abc\n");
  io.write(p, "fg");
  sim.wait(1);
  sim.expect([sim.console(), io.avail(p)], ["abc\ndef\n", 1])
end

function test_reading_a_pipe_times_out_and_loses_nothing()
  p=proc.pipe("p", true);
  io.write(p, "half");
  io.timeout(50);
  sim.expect([kit.thrown(&io.readln, [p]), io.avail(p)], ["ErrTimedOut", 4])
end

function test_wait_returns_the_pipe_that_has_something()
  quiet=proc.pipe("quiet", true);
  loud=proc.pipe("loud", true);
  script("late", "sleep(30); io.write(proc.pipe('loud'), 'x')");
  sim.start("late");
  sim.expect(io.wait([quiet, loud])=loud, true)
end

function test_values_cross_a_pipe()
  p=proc.pipe("p", true);
  script("late", "sleep(30); io.writem(proc.pipe('p'), ['a': [1, 'ü'], 'b': null])");
  sim.start("late");
  value=io.readm(p);
  sim.expect([value, keys(value)], [[[1, "ü"], null], ["a", "b"]])
end

function test_each_end_has_its_encoding_and_waits_for_whole_characters()
  bytes=proc.pipe("p", true);
  text=proc.pipe("p");
  io.ces(text, io.utf8);
  io.timeout(5);
  io.write(bytes, char([0xe2, 0x82]));
  sim.expect(kit.thrown(&io.read, [text, 1]), "ErrTimedOut");
  io.write(bytes, char(0xac));
  sim.expect(io.read(text, 1), "€")
end

function test_a_full_pipe_drops_its_oldest_bytes()
  p=proc.pipe("p", true);
  io.write(p, "old.new");
  io.write(p, kit.repeat(kit.repeat("x", 1024), 1023)+kit.repeat("x", 1021));
  sim.expect([io.avail(p), io.read(p, 4)], [1024*1024, "newx"])
end

function test_only_pipes_that_are_held_count_toward_the_limit()
  for i=1 to 600 do proc.pipe("dropped"+i, true) end;
  held=[];
  for i=1 to 256 do append(held, proc.pipe("held"+i, true)) end;
  sim.expect(kit.thrown(&proc.pipe, ["one more", true]), "ErrInUse")
end

function test_a_pipe_has_no_position()
  p=proc.pipe("p", true);
  sim.expect([kit.thrown(&io.seek, [p, 0]), kit.thrown(&io.size, [p])], ["ErrNotSupported", "ErrNotSupported"])
end
