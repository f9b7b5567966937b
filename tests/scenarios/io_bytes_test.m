// What m 3 adds to streams: byte-order marks, io.copy and the limit of the time-out.
use files, io, kit, proc, sim

function marked(bytes)
  kit.write("a.txt", char(bytes));
  return io.open("a.txt", false, io.bom)
end

function test_a_mark_chooses_the_encoding_and_is_skipped()
  for row in [[[0xef, 0xbb, 0xbf, 0xd0, 0x96], io.utf8], [[0xff, 0xfe, 0x16, 4], io.utf16le],
              [[0xfe, 0xff, 4, 0x16], io.utf16be]] do
    f=marked(row[0]);
    sim.expect([io.read(f, 9), io.ces(f)], ["Ж", row[1]]);
    io.close(f)
  end
end

function test_without_a_whole_mark_all_is_read_as_raw()
  for bytes in [[0xef], [0xef, 0xbb], [0xef, 0xbb, 65], [0xff, 65], [65]] do
    f=marked(bytes);
    sim.expect([code(io.read(f, 9)), io.ces(f)], [bytes, io.raw]);
    io.close(f)
  end;
  sim.expect(io.read(marked([]), 1), null)
end

function test_a_written_mark_is_found_again_in_the_middle_of_a_file()
  f=io.create("a.txt");
  io.write(f, "x");
  io.ces(f, io.utf16be);
  io.write(f, char(io.bom)+"é");
  io.seek(f, 1);
  sim.expect([io.ces(f, io.bom), io.readln(f)], [io.utf16be, "é"])
end

function test_a_mark_may_arrive_byte_by_byte()
  pipe=proc.pipe("p", true);
  kit.start("use proc p=proc.pipe('p'); io.ces(p, io.bom); report(io.readln(p))");
  for byte in [0xef, 0xbb, 0xbf, 0xd0, 0x96, 10] do io.write(pipe, char(byte)); sim.wait(10) end;
  sim.expect(kit.reports(), ["Ж"])
end

function test_the_console_has_no_mark()
  sim.expect(kit.thrown(&io.ces, [io.stdin, io.bom]), "ErrAccessDenied")
end

function test_copy_takes_bytes_whatever_the_encodings()
  kit.write("a.txt", char([0xff, 0, 13, 10]));
  source=io.open("a.txt", false, io.utf8);
  target=io.create("b.txt", io.utf16le);
  sim.expect([io.copy(target, source, 1), io.size(target)], [null, 1]);
  io.copy(target, source);
  io.copy(target, source);
  sim.expect(code(kit.read("b.txt")), [0xff, 0, 13, 10])
end

function test_copy_writes_what_there_is_before_it_meets_the_end()
  kit.write("a.txt", "abc");
  target=io.create("b.txt");
  sim.expect([kit.thrown(&io.copy, [target, io.open("a.txt"), 4]), kit.read("b.txt")], ["ErrEof", "abc"])
end

function test_copy_refuses_a_negative_count_and_a_read_only_target()
  kit.write("a.txt", "abc");
  source=io.open("a.txt");
  sim.expect(kit.thrown(&io.copy, [io.create("b.txt"), source, -1]), "ErrArgument");
  sim.expect([kit.thrown(&io.copy, [io.open("b.txt"), source]), io.read(source, 9)], ["ErrAccessDenied", "abc"])
end

function test_copy_carries_a_file_of_several_megabytes()
  text="0123456";
  for i=1 to 19 do text+=text end;
  kit.write("a.txt", text);
  target=io.create("b.txt");
  io.copy(target, io.open("a.txt"));
  io.seek(target, len(text)-9);
  sim.expect([io.size(target), io.read(target, 99)], [len(text), "560123456"])
end

function test_copy_waits_for_a_pipe_and_can_show_it_on_the_console()
  pipe=proc.pipe("p", true);
  kit.start("use proc io.copy(io.stdout, proc.pipe('p'), 4); print '!'");
  io.write(pipe, "ab");
  sim.wait(1000);
  io.write(pipe, "cdef");
  sim.wait(10);
  sim.expect([sim.console(), io.read(pipe, 2)], ["abcd!\n", "ef"])
end

function test_the_time_out_holds_for_a_copy_as_a_whole()
  pipe=proc.pipe("p", true);
  kit.start("use proc io.timeout(250); try io.copy(io.stdout, proc.pipe('p'), 9) catch e by print tag(e) end");
  for i=1 to 5 do io.write(pipe, "x"); sim.wait(100) end;
  sim.expect(sim.console(), "xxxErrTimedOut\n")
end

function test_a_time_out_is_at_most_2147483_ms()
  io.timeout(2147483);
  sim.expect([kit.thrown(&io.timeout, [2147484]), io.timeout(-1)], ["ExcValueOutOfRange", 2147483])
end

function test_a_line_end_that_arrives_in_halves_counts_once()
  pipe=proc.pipe("p", true);
  io.write(pipe, "a\r");
  sim.expect(io.readln(pipe), "a");
  io.write(pipe, "\nb\n");
  sim.expect(io.readln(pipe), "b")
end
