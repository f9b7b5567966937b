// Mobile BASIC's INPUT and forms. An apostrophe in a line stands for a quotation mark.
use kit, listing, sim

function keys(names)
  for name in split(names) do sim.key(name) end
end

function test_input_takes_an_answer_a_console_line_or_keys()
  listing.start(["INPUT 'Name: ',N$: INPUT 'Age: ',A%: INPUT 'Size: ',S: CLS: PRINT N$: PRINT A%+1: PRINT S"]);
  sim.expect([sim.dialog()["kind"], sim.dialog()["text"]], ["query", "Name: "]);
  sim.answer("Ada");
  sim.type("41");
  sim.expect(sim.dialog()["text"], "Size: ");
  keys("# # 1 . 5 go");
  sim.expect(listing.printed(), ["Ada", "42", "1.5"])
end

function test_a_cancelled_input_is_empty_and_a_long_one_is_cut()
  listing.start(["A$='old': INPUT '?',A$: INPUT '?',B$: CLS: PRINT LEN(A$): PRINT LEN(B$)"]);
  sim.cancel();
  sim.type(kit.repeat("x", 300));
  sim.expect(listing.printed(), ["0", "255"])
end

function edit(text, length, mode)
  listing.start(["PRINT EDITFORM('Title','Save','Drop','Label','"+text+"',"+length+","+mode+")"])
end

function test_editform_returns_the_text()
  edit("old", 8, 0);
  sim.expect([sim.dialog()["title"], sim.dialog()["text"]], ["Title", "Label"]);
  sim.answer("new");
  sim.expect(listing.printed(), ["new"]);
  edit("old", 8, 1);
  sim.answer();
  sim.expect(listing.printed(), ["old"])
end

function test_editform_lets_only_what_suits_its_mode_and_length_be_typed()
  for trial in [[0, "a-b @"], [1, "a-b @"], [2, "-1"], [3, "a-b@+"], [4, "+1"], [5, "a-b@+"]] do
    edit("", 5, trial[0]);
    for key in ["a", "-", "b", " ", "@", "+", "1", "go"] do sim.key(key) end;
    sim.expect(listing.printed(), [trial[1]])
  end
end

function test_a_numeric_editform_stays_open_on_a_stray_minus()
  edit("", 5, 2);
  keys("1 - go");
  sim.expect(sim.dialog()["title"], "Title");
  keys("clear go");
  sim.expect(listing.printed(), ["1"])
end

function test_gaugeform_is_moved_by_arrows_digits_and_answers()
  line="PRINT GAUGEFORM('T','OK','No','Volume',50,20,1)";
  for trial in [["right right left go", "21"], ["up up down go", "25"], ["4 2 go", "42"], ["9 9 go", "9"],
    ["end right go", "50"], ["rightsoft", "-1"]] do
    listing.start([line]);
    keys(trial[0]);
    sim.expect(listing.printed(), [trial[1]])
  end;
  listing.start([line]);
  sim.answer(7);
  sim.expect(listing.printed(), ["7"])
end

function test_a_gauge_of_mode_0_only_shows()
  listing.start(["PRINT GAUGEFORM('T','OK','No','Done',50,99,0)"]);
  keys("left 3 go");
  sim.expect(listing.printed(), ["50"])
end

// It starts at 2005-03-14 18:28:15.250 local time, which is an hour ahead of UTC.
function askDate(mode)
  listing.start(["DIM D%(2): D%(0)=12856: D%(1)=62895250", "PRINT DATEFORM('T','OK','No','When',D%,"+mode+")",
    "PRINT D%(0): PRINT D%(1)"])
end

function test_dateform_shows_local_time_and_stores_utc()
  askDate(0);
  sim.answer("1970-01-03 00:30");
  sim.expect(listing.printed(), ["1", "1", "84600000"]);
  askDate(0);
  sim.answer();
  sim.expect(listing.printed(), ["1", "12856", "62895250"])
end

function test_dateform_keeps_what_its_mode_does_not_show()
  askDate(1);
  keys("right right right up go");
  sim.expect(listing.printed(), ["1", "12857", "62895250"]);
  askDate(2);
  keys("7 0 5 go");
  sim.expect(listing.printed(), ["1", "12856", "21900000"])
end

function test_a_cancelled_dateform_gives_0_and_changes_nothing()
  askDate(0);
  keys("up rightsoft");
  sim.expect(listing.printed(), ["0", "12856", "62895250"])
end

function choose(count, mode)
  listing.start(["DIM C$("+count+"): C$(0)='tea': C$(1)='milk'", "PRINT CHOICEFORM('T','OK','No','Drink',C$,"+mode+")"])
end

function test_choiceform_gives_an_index_or_bits()
  choose(3, 0);
  sim.expect(sim.dialog()["items"], ["tea", "milk", ""]);
  keys("down go");
  sim.expect(listing.printed(), ["1"]);
  for trial in [[[0, 2], "5"], [[], "0"], [[31], "-2147483648"]] do
    choose(32, 1);
    sim.answer(trial[0]);
    sim.expect(listing.printed(), [trial[1]])
  end;
  choose(3, 1);
  sim.cancel();
  sim.expect(listing.printed(), ["-1"])
end

function test_select_gives_an_index()
  listing.start(["PRINT SELECT('Pick','a','b','c'): PRINT SELECT('Pick','a')"]);
  sim.answer([2]);
  sim.cancel();
  sim.expect(listing.printed(), ["2", "-1"])
end

function test_messageform_waits_for_one_of_its_buttons()
  listing.start(["FOR I%=1 TO 3: PRINT MESSAGEFORM('T','Go on','Stop','Note','Hello'): NEXT I%"]);
  sim.expect(sim.dialog()["text"], "Hello");
  keys("7 leftsoft rightsoft");
  sim.answer();
  sim.expect(listing.printed(), ["1", "-1", "1"])
end

function test_forms_refuse_what_they_cannot_show()
  for line in ["A$=EDITFORM('','','','','',0,0)", "A$=EDITFORM('','','','','',5,6)", "A$=EDITFORM('','','','','toolong',5,0)",
    "A$=EDITFORM('','','','','x',5,2)", "A=GAUGEFORM('','','','',0,0,1)", "DIM C$(33): A=CHOICEFORM('','','','',C$,1)",
    "DIM D%(2): A=DATEFORM('','','','',D%,3)", "DIM D%(2): D%(0)=2147483647: A=DATEFORM('','','','',D%,0)"] do
    sim.expect(listing.errorOf(line), 6)
  end;
  sim.expect(listing.errorOf("DIM D%(1): A=DATEFORM('','','','',D%,0)"), 5)
end
