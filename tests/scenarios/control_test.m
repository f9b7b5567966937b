// The m application as a whole: its properties, booting, and control by SMS.
use io, kit, proc, sim, sms, system

const owner="+447700900123";
const stranger="+447700900999";
const settings=system.appdir+"mShell.prp";

for name in ["track", "watch"] do kit.write(name+".m", "use proc print proc.args(); sleep(1e9)") end

function allowControl()
  sim.prop("smsctrl", "yes");
  sim.prop("smskey", "mctl");
  sim.prop("smsnr", "900 123")
end

function command(text) sim.sms(..owner, "mctl "+text) end

function reply()
  command("status");
  sent=sim.sent();
  return sent[len(sent)-1]["text"]
end

function test_run_starts_a_script_with_its_arguments_and_stop_ends_it()
  allowControl();
  sim.start("watch");
  sim.sms(..owner, "MCtl  RUN Track 12  34 ");
  command("run track again");
  sim.expect([sim.running(), sim.console()], [["watch", "track"], "12  34\n"]);
  command("stop TRACK");
  sim.expect([sim.running(), sms.inbox()], [["watch"], []])
end

function test_any_other_message_does_nothing_and_reaches_the_inbox()
  sim.prop("smskey", "mctl");
  command("run track");
  allowControl();
  sim.sms(..stranger, "mctl run track");
  sim.sms(..stranger, "mctl status");
  sim.sms(..owner, "say mctl run track");
  sim.prop("smsnr", "-");
  command("run track");
  sim.prop("smsnr", "");
  sim.prop("smskey", "");
  sim.sms(..owner, "run track");
  sim.expect([sim.running(), sim.sent(), len(sms.inbox())], [[], [], 6])
end

function test_with_no_number_the_keyword_is_enough()
  allowControl();
  sim.prop("smsnr", "");
  sim.sms(..stranger, "mctl run track");
  sim.expect(sim.running(), ["track"])
end

function test_a_command_that_makes_no_sense_is_dropped()
  allowControl();
  for text in ["", "dance", "run", "run absent", "run a<b", "stop", "stop absent"] do command(text) end;
  sim.expect([sim.running(), sim.sent(), sms.inbox()], [[], [], []])
end

function test_status_answers_the_sender_or_another_with_no_permission()
  allowControl();
  sim.perms(0);
  sim.cell(["cid": 7, "lac": 8, "signal": 9]);
  words=split(reply(), ", ");
  sim.expect(num(replace(words[1], "mem=", ""))>0, true);
  sim.expect([words[0], words[2], words[3], words[4]], ["m status: running", "net=228,1", "loc=8,7", "sig=9"]);
  command("status "+..stranger);
  sim.expect([sim.sent()[0]["to"], sim.sent()[1]["to"]], [..owner, ..stranger])
end

function test_shutdown_ends_m_and_start_brings_it_back_with_its_scripts()
  allowControl();
  sim.prop("autogo", "watch");
  command("start");
  sim.expect(sim.running(), []);
  command("run track");
  command("shutdown");
  sim.expect(reply(), "m status: NOT running (Kill 0), net=228,1, loc=1616,17437, sig=89");
  sim.expect(sim.running(), []);
  command("start");
  sim.expect(sim.running(), ["watch"]);
  command("shutdown");
  command("run track");
  sim.expect(sim.running(), ["watch", "track"])
end

function test_a_command_waits_for_coverage()
  allowControl();
  sim.cell(null);
  command("run track");
  sim.expect(sim.running(), []);
  sim.cell(["cid": 1]);
  sim.expect(sim.running(), ["track"])
end

function test_a_reboot_runs_autogo_only_with_onboot()
  sim.prop("autogo", "watch, absent,,track");
  sim.start("track", "by hand");
  sim.reboot();
  sim.expect(sim.running(), []);
  sim.prop("onboot", "Y");
  sim.reboot();
  sim.expect([sim.running(), sim.console()], [["watch", "track"], "\n"])
end

function test_onboot_once_turns_itself_off()
  kit.write(..settings, "#mine\r\nautogo=track\r\nonboot=once\r\n");
  sim.reboot();
  sim.expect([sim.running(), kit.read(..settings)], [["track"], "#mine\r\nautogo=track\r\nonboot=n\r\n"]);
  sim.reboot();
  sim.expect(sim.running(), [])
end

function test_onboot_restart_brings_m_back_after_twenty_seconds()
  allowControl();
  sim.prop("onboot", "restart");
  sim.prop("autogo", "track");
  command("shutdown");
  sim.wait(19900);
  sim.expect(sim.running(), []);
  sim.wait(200);
  sim.expect(sim.running(), ["track"])
end

function test_keep_decides_whether_m_yields_to_the_system()
  allowControl();
  for row in [["no", true, false], ["busy", true, true], ["busy", false, false], ["yes", false, true]] do
    sim.prop("keep", row[0]);
    command("run track");
    if not row[1] then proc.stop("track") end;
    sim.lowmem();
    sim.expect([row, index(reply(), "NOT")<0], [row, row[2]])
  end
end

function test_properties_that_a_script_writes_count_from_the_next_boot()
  kit.write(..settings, "perms=1\r\n");
  kit.write("net.m", "use gsm try print gsm.cid() catch e by print substr(e, 0, 15) end");
  sim.start("net");
  sim.expect(sim.console(), "17437\n");
  sim.reboot();
  sim.start("net");
  sim.expect(sim.console(), "ExcNotPermitted\n")
end

function test_encoding_says_how_sources_with_no_mark_are_read()
  for row in [["utf-8", io.utf8, "", 1], ["8-bit", io.utf8, "", 3], ["bom", io.utf8, "", 3],
    ["bom", io.utf8, "\ufeff", 1], ["utf-16le", io.utf16le, "", 1], ["utf-16be", io.utf16be, "", 1]] do
    sim.prop("encoding", row[0]);
    kit.write("euro.mm", row[2]+"sign='€'", row[1]);
    kit.write("price.m", row[2]+"use euro print len('€'), len(euro.sign)", row[1]);
    sim.start("price");
    sim.expect([row[0], sim.console()], [row[0], row[3]+" "+row[3]+"\n"])
  end
end

function test_a_value_that_does_not_suit_its_property_is_refused()
  for key in ["onboot", "smsctrl", "encoding"] do
    sim.expect(kit.thrown(&sim.prop, [key, "perhaps"]), "ErrArgument")
  end
end
