// Module ui, on the default model.
use kit, sim, ui

function listen(setUp) kit.start(setUp+"; while true do report(ui.cmd()) end") end

function strike(names)
  for name in split(names) do sim.key(name) end
end

function screen()
  sim.screenshot("screen.png");
  return kit.read("screen.png")
end

function test_navigation_keys_have_their_codes()
  sim.expect([ui.leftkey, ui.rightkey, ui.upkey, ui.downkey, ui.gokey], [63495, 63496, 63497, 63498, 63557])
end

function test_msg_waits_until_it_is_confirmed()
  kit.start("report(ui.msg('Two\\n<b>lines', 'Note'))");
  dialog=sim.dialog();
  sim.expect([dialog["kind"], dialog["title"], dialog["text"], kit.reports()], ["msg", "Note", "Two\n<b>lines", []]);
  sim.answer();
  sim.expect([sim.dialog(), kit.reports()], [null, [null]])
end

function test_any_key_dismisses_an_error()
  kit.start("ui.error('Out of tea')");
  sim.expect([sim.dialog()["kind"], sim.dialog()["text"]], ["error", "Out of tea"]);
  sim.key("7");
  sim.expect(sim.running(), [])
end

function test_the_default_title_is_mshell()
  kit.start("ui.msg('a'); ui.confirm('a'); ui.query('a'); ui.list(['a']); ui.form(['a': 1])");
  for kind in ["msg", "confirm", "query", "list", "form"] do
    sim.expect([sim.dialog()["kind"], sim.dialog()["title"]], [kind, "mShell"]);
    sim.cancel()
  end
end

function test_confirm_gives_a_boolean()
  kit.start("while true do report(ui.confirm('Sure?')) end");
  sim.answer(true);
  sim.answer(false);
  strike("leftsoft rightsoft");
  sim.expect(kit.reports(), [true, false, true, false])
end

function test_query_gives_the_answer_the_initial_value_or_null()
  kit.start("while true do report(ui.query('Name', 'Who', 'Ada')) end");
  sim.expect([sim.dialog()["text"], sim.dialog()["title"]], ["Name", "Who"]);
  sim.answer("Ben");
  sim.answer();
  sim.cancel();
  sim.expect(kit.reports(), ["Ben", "Ada", null])
end

function test_a_query_with_a_number_gives_a_number()
  kit.start("while true do report(ui.query('Cups', 'Tea', 1)) end");
  sim.answer(2.5);
  strike("4 2 leftsoft");
  sim.expect(kit.reports(), [2.5, 42])
end

function test_a_query_throws_on_a_malformed_number()
  kit.start("try ui.query('Cups', 'Tea', 1) catch e by report(tag(e)) end");
  strike("1 # 2 # 3 leftsoft");
  sim.expect(kit.reports(), ["ExcInvalidNumber"])
end

function test_repeated_keys_type_letters()
  kit.start("report(ui.query('Word'))");
  strike("2 2 2");
  sim.wait(1000);
  strike("2 8 9 clear leftsoft");
  sim.expect(kit.reports(), ["cat"])
end

function test_list_gives_the_chosen_index_or_null()
  kit.start("while true do report(ui.list(['a', 'b', 'c'])) end");
  sim.expect(sim.dialog()["items"], ["a", "b", "c"]);
  sim.answer([1]);
  strike("down down leftsoft rightsoft");
  sim.expect(kit.reports(), [[1], [2], null])
end

function test_a_list_starts_at_its_initial_item()
  kit.start("report(ui.list(['a', 'b', 'c'], false, [2]))");
  sim.answer();
  sim.expect(kit.reports(), [[2]])
end

function test_a_multiple_list_gives_the_marked_items()
  kit.start("while true do report(ui.list(['a', 'b', 'c'], true, [0, 2])) end");
  sim.answer();
  sim.answer([1, 2]);
  sim.answer([]);
  sim.expect(kit.reports(), [[0, 2], [1, 2], []])
end

function test_an_initial_item_must_exist()
  kit.start("try ui.list(['a'], false, [1]) catch e by report(tag(e)) end");
  sim.expect(kit.reports(), ["ExcIndexOutOfRange"])
end

function order()
  kit.start("report(ui.form(['Name': 'Ada', 'a label', 'Cups': 2, 'Milk': false,"
    +"'Tea': ['Green', 'Black'], 'Note': 'x\\ny'], 'Order'))")
end

function test_a_form_gives_its_keyed_items_and_the_first_choice()
  order();
  sim.answer();
  result=kit.reports()[0];
  sim.expect([keys(result), result], [["Name", "Cups", "Milk", "Tea", "Note"], ["Ada", 2, false, "Green", "x\ny"]])
end

function test_every_kind_of_field_can_change()
  order();
  sim.answer(["Name": "Ben", "Cups": 0.5, "Milk": true, "Tea": "Black", "Note": "1\n2"]);
  sim.expect(kit.reports(), [["Ben", 0.5, true, "Black", "1\n2"]])
end

function test_a_cancelled_form_gives_null()
  order();
  sim.cancel();
  sim.expect(kit.reports(), [null])
end

function test_a_choice_needs_options()
  kit.start("try ui.form(['Tea': []]) catch e by report(tag(e)) end");
  sim.expect(kit.reports(), ["ErrArgument"])
end

function test_busy_shows_a_popup_until_it_is_discarded()
  kit.start("sleep(2000); ui.busy('Brewing'); sleep(2000); ui.busy(); ui.cmd()");
  idle=screen();
  sim.wait(2000);
  sim.expect(screen()=idle, false);
  sim.wait(2000);
  sim.expect(screen()=idle, true)
end

function test_cmd_gives_null_after_its_timeout()
  sim.expect([ui.cmd(0), kit.duration(&ui.cmd, [1500]), kit.duration(&ui.cmd, [0])], [null, 1500, 1])
end

function test_keys_are_ignored_until_asked_for()
  listen("sleep(0)");
  sim.wait(10);
  sim.key("1");
  sim.expect(kit.reports(), [])
end

function test_keystrokes_give_key_codes()
  listen("ui.keys(false)");
  strike("left right up down go leftsoft rightsoft clear 0 * # q");
  sim.expect(kit.reports(), [63495, 63496, 63497, 63498, 63557, 63554, 63555, 8, 48, 42, 35, 113])
end

function test_presses_and_releases_give_scan_codes()
  listen("ui.keys(true)");
  strike("left right up down go leftsoft rightsoft clear 0 * # q");
  expected=[];
  for scan in [14, 15, 16, 17, 167, 164, 165, 1, 48, 42, 127, 81] do append(expected, scan, -scan) end;
  sim.expect(kit.reports(), expected)
end

function test_a_held_key_gives_one_press()
  listen("ui.keys(true)");
  sim.press("5");
  sim.wait(5000);
  sim.key("up");
  sim.release("5");
  sim.expect(kit.reports(), [53, 16, -16, -53])
end

function test_keys_wait_in_order_until_they_are_read()
  listen("ui.keys(false); sleep(5000)");
  strike("1 2");
  sim.wait(5000);
  sim.expect(kit.reports(), [49, 50])
end

function test_asking_for_keys_again_drops_the_waiting_ones()
  listen("ui.keys(false); sleep(5000); ui.keys(false)");
  sim.key("1");
  sim.wait(5000);
  sim.key("2");
  sim.expect(kit.reports(), [50])
end

function test_keys_without_arguments_ends_the_interest()
  listen("ui.keys(false); ui.keys()");
  sim.key("1");
  sim.expect(kit.reports(), [])
end

function test_keys_go_to_the_script_started_last()
  for name in ["back", "front"] do kit.start("ui.keys(false); ui.cmd()", name) end;
  sim.key("1");
  sim.expect(sim.running(), ["back"])
end

function test_a_menu_command_comes_as_its_text()
  listen("ui.menu('Tea', ['Brew', 'Pour'])");
  sim.menu("Pour");
  strike("leftsoft go");
  sim.expect(kit.reports(), ["Pour", "Brew"])
end

function test_a_menu_command_waits_for_cmd()
  listen("ui.menu('Tea', ['Brew']); sleep(5000)");
  sim.menu("Brew");
  sim.expect(kit.reports(), []);
  sim.wait(5000);
  sim.expect(kit.reports(), ["Brew"])
end

function test_an_interrupting_menu_ends_a_wait()
  kit.start("ui.menu('Tea', ['Stop'], true, true);"
    +"try sleep(60000) catch e by report(tag(e)) end; try sms.receive() catch e by report(tag(e)) end");
  sim.menu("Stop");
  sim.menu("Stop");
  sim.expect(kit.reports(), ["ExcInterrupted", "ExcInterrupted"])
end

function test_an_interrupting_menu_does_not_interrupt_cmd()
  listen("ui.menu('Tea', ['Brew'], true, true)");
  sim.menu("Brew");
  sim.expect(kit.reports(), ["Brew"])
end

function test_menu_without_arguments_restores_the_standard_menu()
  listen("ui.menu('Tea', ['Brew'], false); ui.menu()");
  strike("leftsoft go");
  sim.expect([kit.reports(), sim.running()], [[], []])
end

function test_asking_for_the_pen_is_harmless_without_one()
  listen("ui.ptr(true); ui.ptr(false); ui.ptr(); ui.keys(false)");
  sim.key("1");
  sim.expect(kit.reports(), [49])
end

function test_idle_time_counts_from_the_last_key()
  listen("ui.keys(false)");
  sim.wait(9000);
  sim.key("1");
  sim.wait(4000);
  sim.expect(ui.idletime(), 4000)
end

function test_idle_time_can_be_reset()
  sim.wait(3000);
  sim.expect([ui.idletime(true), ui.idletime()], [3000, 0])
end

function test_the_large_view_holds_for_all_scripts()
  sim.expect([ui.large(true), ui.large()], [false, true]);
  kit.start("report(ui.large()); report(graph.full()[1]>235)");
  sim.expect(kit.reports(), [true, true])
end

function test_a_font_has_a_name_two_sizes_and_a_flag()
  sim.expect(len(ui.fonts())>0, true);
  for font in ui.fonts() do
    sim.expect([len(font), isstr(font[0]), font[1]<=font[2], isboolean(font[3])], [4, true, true, true])
  end
end

function test_pfonts_prints_a_line_for_each_font()
  kit.start("ui.pfonts()");
  lines=split(trim(sim.console()), "\n");
  fonts=ui.fonts();
  sim.expect(len(lines), len(fonts));
  for i=0 to len(fonts)-1 do sim.expect(split(lines[i])[0], fonts[i][0]) end
end

function test_a_font_name_keeps_the_other_attributes()
  sim.expect([ui.mfont("SwissA"), ui.mfont()], [["Monospace", 11, false, false], ["SwissA", 11, false, false]])
end

function test_the_console_font_holds_for_all_scripts()
  ui.mfont(["Roman", 16, true, true]);
  kit.start("report(ui.mfont())");
  sim.expect(kit.reports(), [["Roman", 16, true, true]])
end
