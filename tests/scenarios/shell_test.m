// The shell on the phone's console, and the commands of autoexec.m.
use files, io, kit, proc, sim, system, time

function open() sim.start("<shell>") end

// Enters a line, and returns what the shell shows before its next prompt.
function enter(line)
  before=len(sim.console())+len(line)+1;
  sim.type(line);
  shown=sim.console();
  return substr(shown, before, len(shown)-before-2)
end

function failure(line)
  shown=enter(line);
  return substr(shown, 0, index(shown, ":"))
end

function keys_(names) for name in names do sim.key(name) end end

function test_the_console_shows_prompts_results_and_errors()
  open();
  for line in ["x=6", "if x>1 then", "print x*7 end", "y", "throw 'oops'"] do sim.type(line) end;
  sim.expect(sim.console(), "m>x=6\nm>if x>1 then\n  print x*7 end\n42\nm>y\n`y` is never assigned\nm>throw 'oops'\noops\nm>")
end

function test_the_list_of_scripts_ends_with_the_shell()
  keys_(["up", "go"]);
  sim.expect([sim.running(), sim.console()], [["<shell>"], "m>"])
end

function test_stop_ends_a_statement_then_a_half_typed_one_then_the_shell()
  open();
  sim.type("n=5; while true do end");
  sim.menu("Stop");
  sim.type("while true do");
  sim.menu("Stop");
  sim.expect(enter("n"), "5\n");
  sim.menu("Stop");
  sim.expect(sim.running(), [])
end

function test_stop_withdraws_the_dialog_that_a_statement_waits_for()
  open();
  sim.type("use ui ui.msg('hello')");
  sim.expect(sim.dialog()["text"], "hello");
  sim.key("hangup");
  sim.expect([sim.dialog(), enter("1+1")], [null, "2\n"])
end

function test_up_recalls_a_line_and_right_completes_one()
  open();
  sim.type("counter=0");
  sim.type("counter++");
  keys_(["up", "go", "c", "o", "u", "right", "go"]);
  sim.expect(sim.console(), "m>counter=0\nm>counter++\nm>counter++\nm>counter\n2\nm>")
end

function test_a_statement_can_read_the_console()
  open();
  sim.type("name=io.readln(io.stdin)");
  sim.type("not code");
  sim.expect(enter("name"), "not code\n")
end

function test_the_shell_has_only_the_permissions_of_scripts()
  sim.perms(1);
  open();
  sim.expect(failure("md sub"), "ExcNotPermitted")
end

function test_an_autoexec_among_the_documents_replaces_the_standard_one()
  kit.write("AutoExec.m", "print 'hello'; function greet(name) return 'hi '+name end");
  open();
  sim.expect([sim.console(), enter("greet you")], ["hello\nm>", "hi you\n"]);
  sim.expect(index(enter("md sub"), "there is no function `md`"), 0)
end

function test_a_faulty_autoexec_leaves_a_working_shell()
  kit.write("autoexec.m", "x=1\nx=");
  open();
  sim.expect([index(sim.console(), "autoexec.m:2: expected"), enter("2+2")], [0, "4\n"])
end

function test_the_standard_autoexec_is_a_file_that_can_be_changed()
  open();
  sim.type("exit");
  sim.expect(sim.running(), []);
  path=system.appdir+"autoexec.m";
  kit.write(path, kit.read(path)+"function mine() return 7 end");
  open();
  sim.expect([enter("mine"), enter("del nothing")], ["7\n", "0\n"])
end

function test_run_starts_a_script_behind_the_shell_or_in_front()
  for name in ["one", "two"] do kit.write(name+".m", "print '"+name+"'; sleep(1e9)") end;
  open();
  sim.expect([enter("run one"), failure("run absent")], ["", "ErrNotFound"]);
  sim.type("run two/s");
  sim.expect([sim.running(), sim.console()], [["<shell>", "one", "two"], "two\n"])
end

function test_the_file_commands_wrap_module_files()
  open();
  sim.type("cd e:\\");
  kit.write("e:\\a.txt");
  sim.expect([enter("md x\\y/a"), enter("cp *.txt x\\y"), enter("ren a.txt b.txt")], ["", "1\n", ""]);
  sim.expect([enter("mv x\\*.txt d:\\/r"), files.exists("d:\\y\\a.txt")], ["1\n", true]);
  sim.expect([enter("del *.txt"), failure("rd d:\\y"), enter("rd d:\\y/r")], ["1\n", "ErrInUse", "2\n"])
end

function test_send_asks_how_to_send()
  kit.write("a.txt");
  open();
  sim.type("send a.txt");
  sim.expect(sim.dialog()["kind"], "send")
end

function fillCard()
  files.mkdir("e:\\sub");
  for name in ["a.m", "b.txt", "secret.m", "sub\\c.m"] do kit.write("e:\\"+name, "12345") end;
  files.attr("e:\\secret.m", files.hidden | files.ro);
  files.time("e:\\b.txt", time.num("2004-08-09 10:11:12"));
  open();
  sim.type("cd e:\\")
end

function test_dir_lists_a_pattern_or_a_directory()
  fillCard();
  sim.expect(enter("dir"), "a.m\nb.txt\nsub\\\n");
  sim.expect(enter("dir \\*.m/r"), "\\a.m\n\\sub\\c.m\n");
  sim.expect(enter("dir e:*.m/h"), "e:a.m\ne:secret.m\n");
  sim.expect([enter("dir sub"), enter("dir sub\\"), enter("dir b.txt"), enter("dir none")], ["sub\\c.m\n", "sub\\c.m\n", "b.txt\n", ""]);
  sim.expect(enter("dir *.*/m=60"), "a.m\nsub\\\n")
end

function test_the_long_form_of_dir_has_attributes_dates_and_sizes()
  fillCard();
  sim.expect(enter("dir/l b*"), "-- 04-08-09        5 b.txt\n");
  sim.expect(enter("dir/h/l s*"), "rh 18:28:15        5 secret.m\n-- 18:28:15    <dir> sub\\\n")
end

function test_type_shows_a_file_or_its_tail()
  kit.write("empty.txt");
  kit.write("long.txt", kit.repeat("0123456789", 500));
  kit.write("wide.txt", "\ufeffgrüße €\r\n", io.utf16le);
  open();
  sim.expect([enter("type empty.txt"), enter("type long.txt/t=4"), len(enter("type/t long.txt"))], ["", "6789\n", 301]);
  sim.expect([enter("type/u wide.txt"), enter("type/u/t=7 wide.txt")], ["grüße €\n", "€\n"]);
  sim.expect([len(enter("type long.txt/t=9999")), enter("del long.txt")], [5001, "1\n"])
end
