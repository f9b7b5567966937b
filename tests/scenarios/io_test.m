// Module io: streams, encodings, saved values and the console.
use files, io, kit, sim

function opened(bytes, ces=io.raw)
  kit.write("a.txt", bytes);
  return io.open("a.txt", false, ces)
end

function encoded(text, ces)
  kit.write("a.txt", text, ces);
  return code(kit.read("a.txt"))
end

function restored(value)
  f=io.create("a.dat");
  io.writem(f, value);
  io.seek(f, 0);
  return io.readm(f)
end

function test_encodings_have_their_numbers()
  sim.expect([io.raw, io.utf8, io.utf16le, io.utf16be], [0, 1, 2, 3])
end

function test_stdin_and_stdout_are_one_stream()
  sim.expect([isnative(io.stdin), io.stdin=io.stdout], [true, true])
end

function test_create_empties_an_existing_file()
  kit.write("a.txt", "old");
  sim.expect(io.size(io.create("a.txt")), 0)
end

function test_a_created_file_can_be_read_back()
  f=io.create("a.txt");
  io.write(f, "plum");
  io.seek(f, 1);
  sim.expect(io.read(f, 2), "lu")
end

function test_append_continues_at_the_end()
  kit.write("a.txt", "one");
  f=io.append("a.txt");
  sim.expect(io.seek(f, 0, true), 3);
  io.write(f, "two");
  io.close(f);
  sim.expect(kit.read("a.txt"), "onetwo")
end

function test_append_creates_a_missing_file()
  f=io.append("a.txt", io.utf8);
  sim.expect([io.size(f), io.ces(f), files.exists("a.txt")], [0, io.utf8, true])
end

function test_open_needs_an_existing_file()
  sim.expect(kit.thrown(&io.open, ["none.txt"]), "ErrNotFound");
  sim.expect(kit.thrown(&io.open, ["none.txt", true]), "ErrNotFound")
end

function test_every_way_to_open_needs_the_directory()
  for f in [&io.open, &io.create, &io.append] do
    sim.expect(kit.thrown(f, ["none\\a.txt"]), "ErrPathNotFound")
  end
end

function test_open_is_for_reading_by_default()
  kit.write("a.txt", "text");
  f=io.open("a.txt");
  for write in [&io.write, &io.writeln, &io.print, &io.println, &io.writem] do
    sim.expect(kit.thrown(write, [f, "x"]), "ErrAccessDenied")
  end
end

function test_open_for_writing_overwrites_in_place()
  kit.write("a.txt", "cart");
  f=io.open("a.txt", true);
  io.write(f, "d");
  io.close(f);
  sim.expect(kit.read("a.txt"), "dart")
end

function test_read_stops_at_the_end_and_then_gives_null()
  f=opened("abcde");
  sim.expect([io.read(f, 3), io.read(f, 3), io.read(f, 3)], ["abc", "de", null])
end

function test_read_counts_characters_and_seek_bytes()
  f=opened(char([0xc3, 0xa9, 0xe2, 0x82, 0xac, 33]), io.utf8);
  sim.expect([io.read(f, 2), io.seek(f, 0, true)], ["é€", 5])
end

function test_readln_knows_three_line_ends()
  f=opened("a\r\nb\nc\r\rd");
  for line in ["a", "b", "c", "", "d", null] do sim.expect(io.readln(f), line) end
end

function test_readln_stops_at_its_length()
  f=opened("abcdef\n");
  sim.expect([io.readln(f, 4), io.readln(f)], ["abcd", "ef"])
end

function test_readln_takes_256_characters_by_default()
  sim.expect(len(io.readln(opened(kit.repeat("x", 300)))), 256)
end

function test_writeln_and_println_end_with_cr_lf()
  f=io.create("a.txt");
  io.writeln(f, "a");
  io.println(f, "b", 2);
  io.close(f);
  sim.expect(kit.read("a.txt"), "a\r\nb2\r\n")
end

function test_print_joins_any_values_without_separators()
  f=io.create("a.txt");
  io.print(f, 1/4, "x", true, null, [1, 2]);
  io.close(f);
  sim.expect(kit.read("a.txt"), "0.25xtruenull[1,2]")
end

function test_write_takes_only_strings()
  sim.expect(kit.thrown(&io.write, [io.create("a.txt"), 5]), "ExcNotString")
end

function test_raw_keeps_the_low_byte()
  sim.expect(encoded("ü€", io.raw), [0xfc, 0xac])
end

function test_utf8_takes_one_to_three_bytes()
  sim.expect(encoded("aü€", io.utf8), [0x61, 0xc3, 0xbc, 0xe2, 0x82, 0xac])
end

function test_utf16_has_two_byte_orders_and_no_mark()
  sim.expect(encoded("a€", io.utf16le), [0x61, 0, 0xac, 0x20]);
  sim.expect(encoded("a€", io.utf16be), [0, 0x61, 0x20, 0xac])
end

function test_unicode_encodings_read_what_they_wrote()
  for ces in [io.utf8, io.utf16le, io.utf16be] do
    f=io.create("a.txt", ces);
    io.writeln(f, "Жü😀");
    io.seek(f, 0);
    sim.expect([io.readln(f), io.readln(f)], ["Жü😀", null]);
    io.close(f)
  end
end

function test_malformed_utf8_is_refused()
  sim.expect(kit.thrown(&io.read, [opened(char([0xc3, 0x28]), io.utf8), 2]), "ExcInvalidUTF8")
end

function test_ces_returns_the_previous_encoding()
  f=io.create("a.txt");
  sim.expect([io.ces(f), io.ces(f, io.utf16be), io.ces(f)], [io.raw, io.raw, io.utf16be])
end

function test_the_console_keeps_its_encoding()
  sim.expect(kit.thrown(&io.ces, [io.stdout, io.utf8]), "ErrAccessDenied")
end

function test_seek_is_absolute_or_relative()
  f=opened("0123456789");
  sim.expect([io.seek(f, 6), io.seek(f, -4, true), io.read(f, 1)], [6, 2, "2"])
end

function test_seek_refuses_a_negative_position()
  sim.expect(kit.thrown(&io.seek, [opened("abc"), -1]), "ErrArgument")
end

function test_avail_counts_the_bytes_up_to_the_end()
  f=opened("0123456789");
  io.read(f, 3);
  sim.expect([io.avail(f), io.size(f)], [7, 10])
end

function test_writes_reach_the_file_at_once_by_default()
  f=io.create("a.txt");
  io.write(f, "abc");
  sim.expect([files.size("a.txt"), io.flush(f)], [3, true])
end

function test_flush_returns_the_previous_setting()
  f=io.create("a.txt");
  sim.expect([io.flush(f, false), io.flush(f), io.flush(f, true), io.flush(f)], [true, false, false, true])
end

function test_flush_and_close_write_pending_data()
  f=io.create("a.txt");
  io.flush(f, false);
  io.write(f, "abc");
  io.flush(f);
  sim.expect(files.size("a.txt"), 3);
  io.write(f, "de");
  io.close(f);
  sim.expect(kit.read("a.txt"), "abcde")
end

function test_a_script_that_ends_closes_its_streams()
  kit.start("f=io.create('a.txt'); io.flush(f, false); io.write(f, 'late')");
  sim.expect([kit.read("a.txt"), files.delete("a.txt")], ["late", 1])
end

function test_a_closed_stream_is_a_bad_handle()
  f=io.create("a.txt");
  io.close(f);
  for g in [&io.avail, &io.ces, &io.flush, &io.readln, &io.readm, &io.size] do
    sim.expect(kit.thrown(g, [f]), "ErrBadHandle")
  end;
  sim.expect(kit.thrown(&io.write, [f, "x"]), "ErrBadHandle");
  sim.expect(kit.thrown(&io.seek, [f, 0]), "ErrBadHandle")
end

function test_a_name_is_no_stream()
  sim.expect(kit.thrown(&io.readln, ["a.txt"]), "ExcNotNative")
end

function test_simple_values_are_saved_exactly()
  for value in [1/3, -1e300, "", "Ж😀", true, false, null, []] do sim.expect(restored(value), value) end
end

function test_a_saved_array_keeps_its_keys()
  back=restored(["one": 1, 2, "more": [3]]);
  sim.expect([back, keys(back)], [[1, 2, [3]], ["one", null, "more"]])
end

function test_a_saved_array_keeps_sharing_and_cycles()
  row=[1];
  all=[row, row, [1]];
  append(all, all);
  back=restored(all);
  sim.expect([back[0]=back[1], back[0]=back[2], back[3]=back], [true, false, true])
end

function test_saved_values_ignore_the_encoding()
  f=io.create("a.dat", io.utf16be);
  io.writem(f, "Ж");
  io.close(f);
  sim.expect(io.readm(io.open("a.dat")), "Ж")
end

function test_functions_and_streams_cannot_be_saved()
  f=io.create("a.dat");
  sim.expect(kit.thrown(&io.writem, [f, &len]), "ErrArgument");
  sim.expect(kit.thrown(&io.writem, [f, [f]]), "ErrArgument")
end

function test_readm_at_the_end_throws()
  sim.expect(kit.thrown(&io.readm, [opened("")]), "ErrEof")
end

function test_readm_refuses_other_data()
  sim.expect(kit.thrown(&io.readm, [opened("a shopping list, not a value")]), "ErrCorrupt")
end

function test_wait_returns_the_stream_that_has_data()
  empty=io.create("b.txt");
  full=opened("x");
  sim.expect(io.wait([empty, full])=full, true)
end

function test_wait_wakes_on_console_input()
  kit.start("report(io.wait([io.stdin])=io.stdin); report(io.readln(io.stdin))");
  sim.expect(kit.reports(), []);
  sim.type("hello");
  sim.expect(kit.reports(), [true, "hello"])
end

function test_unread_console_input_stays_available()
  kit.start("report(io.avail(io.stdin)); report(io.read(io.stdin, 2));"
    +"report(io.avail(io.stdin)>0); report(io.readln(io.stdin))");
  sim.type("Zoë B");
  sim.expect(kit.reports(), [0, "Zo", true, "ë B"])
end

function test_closing_the_console_is_ignored()
  kit.start("io.close(io.stdout); io.writeln(io.stdout, 'still open')");
  sim.expect(trim(sim.console()), "still open")
end

function test_timeout_returns_the_previous_value()
  sim.expect([io.timeout(), io.timeout(250), io.timeout()], [0, 0, 250])
end

function test_a_read_times_out()
  kit.start("io.timeout(2000); try io.readln(io.stdin) catch e by report(e) end");
  sim.wait(1999);
  sim.expect(kit.reports(), []);
  sim.wait(1);
  sim.expect(kit.reports(), ["ErrTimedOut: Operation timed out"])
end

function test_a_negative_timeout_waits_for_ever()
  kit.start("io.timeout(-1); io.readln(io.stdin)");
  sim.wait(86400000);
  sim.expect(sim.running(), ["probe"])
end
