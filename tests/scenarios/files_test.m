// Module files, and how paths name things.
use files, io, kit, sim, system, time

files.mkdir("e:\\from\\sub", true);
files.mkdir("e:\\to");
cd("e:\\from");
kit.write("b.txt", "bee");
kit.write("A.txt", "ay");
kit.write("c.dat");
kit.write("sub\\d.txt");

function test_attributes_have_their_bits()
  sim.expect([files.ro, files.hidden, files.sys, files.dir, files.arch, files.all], [1, 2, 4, 16, 32, 55])
end

function test_there_are_four_drives()
  sim.expect(files.roots(), ["C:", "D:", "E:", "Z:"])
end

function test_drive_z_is_read_only()
  sim.expect(kit.thrown(&io.create, ["z:\\a.txt"]), "ErrAccessDenied");
  sim.expect(kit.thrown(&files.mkdir, ["z:\\a"]), "ErrAccessDenied")
end

function test_a_script_starts_in_the_document_folder()
  cd(system.docdir);
  kit.start("report(cd())");
  sim.expect(kit.reports(), ["c:\\documents\\mShell\\"])
end

function test_cd_returns_the_previous_directory()
  sim.expect([cd("sub"), cd()], ["e:\\from\\", "e:\\from\\sub\\"])
end

function test_cd_needs_an_existing_directory()
  sim.expect([kit.thrown(&cd, ["none"]), cd()], ["ErrPathNotFound", "e:\\from\\"])
end

function test_many_paths_lead_to_one_file()
  for path in ["B.TXT", ".\\b.txt", "sub/../b.txt", "\\from\\b.txt", "E:from\\b.txt", "..\\..\\..\\from\\b.txt"] do
    sim.expect([path, kit.read(path)], [path, "bee"])
  end
end

function test_some_characters_make_a_bad_name()
  for c in ["<", ">", "\"", "|"] do sim.expect(kit.thrown(&io.create, ["a"+c]), "ErrBadName") end
end

function test_a_path_holds_256_characters()
  sim.expect(kit.thrown(&io.create, ["e:\\"+kit.repeat("x", 253)]), null);
  sim.expect(kit.thrown(&io.create, ["e:\\"+kit.repeat("x", 254)]), "ErrBadName")
end

function test_exists_knows_files_and_directories()
  sim.expect([files.exists("b.txt"), files.exists("sub"), files.exists("sub\\")], [true, true, true]);
  sim.expect([files.exists("none"), files.exists("none\\b.txt"), files.exists("d:\\from")], [false, false, false])
end

function test_size_is_in_bytes_and_zero_for_a_directory()
  sim.expect([files.size("b.txt"), files.size("sub")], [3, 0])
end

function test_a_missing_file_has_no_size_time_or_attributes()
  for f in [&files.size, &files.time, &files.attr] do sim.expect(kit.thrown(f, ["none"]), "ErrNotFound") end
end

function test_a_new_file_has_the_archive_bit()
  sim.expect(files.attr("b.txt"), files.arch)
end

function test_attr_returns_the_previous_bits()
  sim.expect([files.attr("b.txt", files.hidden|files.sys), files.attr("b.txt")], [32, 6])
end

function test_the_directory_bit_cannot_change()
  files.attr("b.txt", files.dir);
  files.attr("sub", 0);
  sim.expect([files.attr("b.txt"), files.attr("sub")], [0, files.dir])
end

function test_a_read_only_file_resists_writing_and_deleting()
  files.attr("b.txt", files.ro);
  for f in [&io.create, &io.append, &files.delete] do sim.expect(kit.thrown(f, ["b.txt"]), "ErrAccessDenied") end;
  sim.expect(kit.thrown(&io.open, ["b.txt", true]), "ErrAccessDenied");
  sim.expect(kit.read("b.txt"), "bee")
end

function test_a_file_is_stamped_with_the_phones_time()
  sim.clock("2006-05-04 03:02:01");
  kit.write("new.txt");
  sim.expect(time.str(files.time("new.txt")), "2006-05-04 03:02:01")
end

function test_time_returns_the_previous_stamp()
  first=time.num("2001-02-03 04:05:06");
  for path in ["b.txt", "sub"] do
    files.time(path, first);
    sim.expect([files.time(path, first+60), files.time(path)], [first, first+60])
  end
end

function test_scan_sorts_names_ignoring_case()
  kit.write("D.txt");
  sim.expect(files.scan("e:\\from\\*"), ["A.txt", "b.txt", "c.dat", "D.txt"])
end

function test_scan_knows_two_wildcards()
  kit.write("bb.txt");
  sim.expect([files.scan("?.TXT"), files.scan("b*"), files.scan("*.m")], [["A.txt", "b.txt"], ["b.txt", "bb.txt"], []])
end

function test_scan_leaves_out_hidden_and_system_files()
  files.attr("A.txt", files.hidden);
  files.attr("b.txt", files.sys);
  sim.expect(files.scan("*"), ["c.dat"])
end

function test_scan_selects_by_attribute_and_mask()
  files.attr("A.txt", files.hidden);
  files.attr("b.txt", files.ro);
  sim.expect(files.scan("*", files.dir), ["sub"]);
  sim.expect(files.scan("*", files.hidden), ["A.txt"]);
  sim.expect(files.scan("*", files.ro, files.ro), ["b.txt"]);
  sim.expect(files.scan("*", 0, 0), ["A.txt", "b.txt", "c.dat", "sub"])
end

function test_copy_takes_the_matching_files()
  sim.expect(files.copy("*.txt", "e:\\to"), 2);
  sim.expect(files.scan("e:\\to\\*", 0, 0), ["A.txt", "b.txt"]);
  sim.expect([kit.read("b.txt"), kit.read("e:\\to\\b.txt")], ["bee", "bee"])
end

function test_a_recursive_copy_creates_subdirectories()
  sim.expect([files.copy("*.txt", "e:\\to", true), files.exists("e:\\to\\sub\\d.txt")], [3, true])
end

function test_copy_and_move_overwrite()
  for f in [&files.copy, &files.move] do
    kit.write("e:\\to\\b.txt", "older");
    f("b.txt", "e:\\to\\");
    sim.expect(kit.read("e:\\to\\b.txt"), "bee")
  end
end

function test_move_works_across_drives()
  sim.expect([files.move("b.txt", "d:\\"), files.exists("b.txt"), kit.read("d:\\b.txt")], [1, false, "bee"])
end

function test_a_recursive_move_leaves_other_files()
  sim.expect(files.move("*.txt", "e:\\to", true), 3);
  sim.expect([files.scan("*"), files.exists("sub\\d.txt"), files.exists("e:\\to\\sub\\d.txt")], [["c.dat"], false, true])
end

function test_delete_stays_in_its_directory()
  sim.expect([files.delete("*.txt"), files.scan("*"), files.exists("sub\\d.txt")], [2, ["c.dat"], true])
end

function test_a_recursive_delete_keeps_directories()
  sim.expect([files.delete("*.txt", true), files.scan("*", 0, 0)], [3, ["c.dat", "sub"]])
end

function test_no_match_counts_as_zero()
  sim.expect([files.copy("*.m", "e:\\to"), files.move("*.m", "e:\\to"), files.delete("none.m")], [0, 0, 0])
end

function test_an_open_file_is_in_use()
  f=io.open("b.txt");
  sim.expect(kit.thrown(&files.delete, ["b.txt"]), "ErrInUse");
  sim.expect(kit.thrown(&files.move, ["b.txt", "e:\\to"]), "ErrInUse");
  sim.expect(kit.thrown(&files.rename, ["b.txt", "x.txt"]), "ErrInUse");
  io.close(f);
  sim.expect(files.delete("b.txt"), 1)
end

function test_rename_takes_files_and_directories()
  files.rename("b.txt", "x.txt");
  files.rename("sub", "deep");
  sim.expect([files.scan("*", 0, 0), files.exists("deep\\d.txt")], [["A.txt", "c.dat", "deep", "x.txt"], true])
end

function test_rename_never_overwrites()
  sim.expect([kit.thrown(&files.rename, ["b.txt", "a.TXT"]), kit.read("A.txt")], ["ErrAlreadyExists", "ay"])
end

function test_rename_needs_an_existing_file()
  sim.expect(kit.thrown(&files.rename, ["none", "x"]), "ErrNotFound")
end

function test_mkdir_makes_one_level_unless_asked_for_all()
  sim.expect(kit.thrown(&files.mkdir, ["x\\y"]), "ErrPathNotFound");
  files.mkdir("x\\y", true);
  sim.expect(files.scan("x\\*", files.dir), ["y"])
end

function test_mkdir_accepts_an_existing_directory_only_with_all()
  sim.expect([kit.thrown(&files.mkdir, ["SUB"]), kit.thrown(&files.mkdir, ["SUB", true])], ["ErrAlreadyExists", null])
end

function test_rmdir_removes_only_an_empty_directory()
  sim.expect([files.rmdir("e:\\to"), files.exists("e:\\to"), kit.thrown(&files.rmdir, ["sub"])], [1, false, "ErrInUse"])
end

function test_a_recursive_rmdir_counts_files_and_directories()
  cd("e:\\");
  sim.expect([files.rmdir("from", true), files.exists("from")], [6, false])
end

function test_edit_returns_at_once_and_leaves_the_file()
  sim.expect([files.edit("b.txt", 1), kit.read("b.txt")], [null, "bee"])
end

function test_send_waits_for_its_dialog()
  cd(system.docdir);
  kit.start("report(files.send('e:/from/b.txt', 'A bee'))");
  sim.expect([sim.dialog()["kind"], kit.reports()], ["send", []]);
  sim.cancel();
  sim.expect(kit.reports(), [null])
end

function test_send_needs_an_existing_file()
  sim.expect(kit.thrown(&files.send, ["none"]), "ErrNotFound")
end
