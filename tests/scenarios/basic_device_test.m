// Mobile BASIC's keys, time, sound and messages. An apostrophe in a line stands for a quotation mark.
use listing, sim, system

const allKeys="UP(0)+DOWN(0)+LEFT(0)+RIGHT(0)+FIRE(0)+GAMEA(0)+GAMEB(0)+GAMEC(0)+GAMED(0)";

// Prints the expression whenever it changes, and never sleeps.
function follow(expression)
  listing.start(["K%="+expression+": IF K%<>OLD% THEN PRINT K%: OLD%=K%", "GOTO 10"])
end

function test_each_game_function_has_its_keys_and_its_value()
  for trial in [["UP", "up 2", 1], ["DOWN", "down 8", 2], ["LEFT", "left 4", 4], ["RIGHT", "right 6", 8], ["FIRE", "go 5 enter", 16],
    ["GAMEA", "1", 32], ["GAMEB", "3", 64], ["GAMEC", "7", 128], ["GAMED", "9", 256]] do
    for key in split(trial[1]) do
      listing.start(["SLEEP 500: PRINT "+trial[0]+"(0): PRINT "+..allKeys]);
      sim.press(key);
      sim.wait(500);
      sim.release(key);
      sim.expect(listing.printed(), [str(trial[2]), str(trial[2])])
    end
  end
end

function test_inkey_gives_the_codes_of_a_nokia()
  follow("INKEY(0)");
  expected=[];
  for trial in [["0", 48], ["9", 57], ["*", 42], ["#", 35], ["up", -1], ["down", -2], ["left", -3], ["right", -4], ["go", -5],
    ["leftsoft", -6], ["rightsoft", -7], ["clear", -8], ["a", 97]] do
    sim.key(trial[0]);
    append(expected, str(trial[1]), "0")
  end;
  sim.expect(listing.printed(), expected)
end

function test_the_key_pressed_last_counts()
  follow("INKEY(0)");
  sim.press("1");
  sim.press("2");
  sim.release("2");
  sim.wait(1000);
  sim.release("1");
  sim.expect(listing.printed(), ["49", "50", "49", "0"])
end

function test_keys_are_not_queued()
  listing.start(["SLEEP 500: PRINT INKEY(0)"]);
  sim.key("5");
  sim.wait(500);
  sim.expect(listing.printed(), ["0"])
end

function test_a_keystroke_between_two_frames_counts_in_the_next_one_only()
  listing.start(["SLEEP 20: IF LEFT(0)=0 AND FIRE(0) THEN PRINT FIRE(0)", "GOTO 10"]);
  sim.key("5");
  sim.wait(500);
  sim.expect(listing.printed(), ["16"])
end

function test_a_loop_that_only_polls_rests_between_its_looks()
  listing.start(["N%=N%+1: IF FIRE(0)=0 THEN 10", "PRINT N%"]);
  sim.wait(2000);
  sim.key("5");
  looks=num(listing.printed()[0]);
  sim.expect(looks>2000 and looks<100000, true)
end

function test_looking_at_all_keys_costs_a_frame_no_time()
  listing.start(["T%=MILLISECONDS(0)", "FOR I%=1 TO 20: K%="+..allKeys+": SLEEP 10: NEXT I%", "PRINT MILLISECONDS(0)-T%"]);
  sim.wait(300);
  sim.expect(listing.printed(), ["200"])
end

function test_sleep_waits_and_at_zero_or_less_only_yields()
  listing.start(["T%=MILLISECONDS(0): SLEEP 250: SLEEP 0: SLEEP -9: PRINT MILLISECONDS(0)-T%"]);
  sim.wait(300);
  sim.expect(listing.printed(), ["252"])
end

const parts="PRINT STR$(YEAR(D%,M%))+' '+STR$(MONTH(D%,M%))+' '+STR$(DAY(D%,M%))+' '+STR$(HOUR(D%,M%))+' '"
  +"+STR$(MINUTE(D%,M%))+' '+STR$(SECOND(D%,M%))+' '+STR$(MILLISECOND(D%,M%))";

function test_the_clock_counts_in_utc_and_its_parts_are_local()
  sim.clock("2008-03-01 00:30:05", 7200);
  listing.start(["D%=DAYS(0): M%=MILLISECONDS(0): PRINT D%: PRINT M%", "M%=M%+42: "+..parts]);
  sim.expect(listing.printed(), ["13938", "81005000", "2008 3 1 0 30 5 42"])
end

function test_dates_before_1970_and_milliseconds_beyond_a_day()
  listing.start(["D%=0: M%=-3600001: "+..parts, "M%=86400000: "+..parts]);
  sim.expect(listing.printed(), ["1969 12 31 23 59 59 999", "1970 1 2 1 0 0 0"])
end

function test_playtone_lasts_as_long_as_its_tone()
  listing.start(["T%=MILLISECONDS(0): PLAYTONE 0,100: PLAYTONE 67,50: PRINT MILLISECONDS(0)-T%"]);
  sim.wait(200);
  sim.expect(listing.printed(), ["150"]);
  sim.expect(listing.errorOf("PLAYTONE 68,10"), 6)
end

function test_sendsms_says_whether_the_message_went()
  sim.expect(listing.output("PRINT SENDSMS('+447700900123','привет')"), ["1"]);
  sent=sim.sent()[0];
  sim.expect([sent["to"], sent["text"], sent["bits"]], ["+447700900123", "привет", 16]);
  sim.cell(null);
  sim.expect(listing.output("PRINT SENDSMS('+447700900123','lost')"), ["0"]);
  sim.expect(len(sim.sent()), 1)
end

function test_sendsms_needs_its_permission()
  sim.perms(127);
  sim.expect(listing.errorOf("A%=SENDSMS('+447700900123','x')"), 4101);
  sim.expect(sim.sent(), [])
end

function test_properties_name_the_model_and_are_empty_if_unknown()
  sim.expect(listing.output("PRINT PROPERTY$('microedition.profiles')+'|'+PROPERTY$('other')+'|'"), ["MIDP-1.0||"]);
  sim.expect(index(system.dev, listing.output("PRINT PROPERTY$('microedition.platform')")[0])>=0, true)
end
