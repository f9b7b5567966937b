// Module sms.
use kit, sim, sms, time

const ada="+447700900123";
const ben="+447700900456";

function arrived(text)
  sim.sms(..ada, text);
  ids=sms.inbox();
  return ids[len(ids)-1]
end

function sent(text, bits=7)
  sms.send(..ada, text, bits);
  all=sim.sent();
  return all[len(all)-1]
end

function parts(character, count, bits) return sent(kit.repeat(character, count), bits)["parts"] end

function test_a_new_phone_has_no_messages()
  sim.expect([sms.inbox(), sim.sent()], [[], []])
end

function test_a_message_has_four_fields()
  message=sms.get(arrived("Tea?"));
  sim.expect(keys(message), ["sender", "text", "time", "unread"]);
  sim.expect(message, [..ada, "Tea?", time.get(), true])
end

function test_any_text_arrives_whole()
  for text in ["", "it's \"100%\";\n-- Ж😀", kit.repeat("long ", 200)] do
    sim.expect(sms.get(arrived(text))["text"], text)
  end
end

function test_get_leaves_a_message_unread()
  id=arrived("a");
  sms.get(id);
  sim.expect(sms.get(id)["unread"], true)
end

function test_set_changes_only_the_given_fields()
  id=arrived("a");
  sms.set(id, ["unread": false, "time": 63000000000]);
  sim.expect(sms.get(id), [..ada, "a", 63000000000, false])
end

function test_delete_removes_one_message()
  first=arrived("a");
  second=arrived("b");
  sms.delete(first);
  sim.expect(sms.inbox(), [second])
end

function test_an_id_is_never_used_again()
  id=arrived("a");
  sms.delete(id);
  sim.expect(arrived("b")=id, false)
end

function test_a_deleted_message_is_not_found()
  id=arrived("a");
  sms.delete(id);
  sim.expect(kit.thrown(&sms.get, [id]), "ErrNotFound");
  sim.expect(kit.thrown(&sms.delete, [id]), "ErrNotFound");
  sim.expect(kit.thrown(&sms.set, [id, ["unread": false]]), "ErrNotFound")
end

function test_receive_waits_for_a_message()
  kit.start("report(sms.get(sms.receive())['text'])");
  sim.wait(3600000);
  sim.sms(..ada, "late");
  sim.expect(kit.reports(), ["late"])
end

function test_receive_gives_null_after_its_timeout()
  sim.expect([sms.receive(0), sms.receive(10)], [null, null]);
  sim.expect([kit.duration(&sms.receive, [2500]), kit.duration(&sms.receive, [0])], [2500, 1])
end

function test_the_queue_starts_with_the_first_call_of_the_module()
  kit.start("sleep(5000); sms.inbox(); sleep(5000);"
    +"for i=1 to 2 do report(sms.get(sms.receive(0))['text']) end; report(sms.receive(0))");
  sim.sms(..ada, "early");
  sim.wait(6000);
  sim.sms(..ada, "one");
  sim.sms(..ada, "two");
  sim.wait(6000);
  sim.expect(kit.reports(), ["one", "two", null])
end

function test_each_script_receives_each_message()
  for name in ["first", "second"] do kit.start("report(sms.receive())", name) end;
  id=arrived("a");
  sim.expect(kit.reports(), [id, id])
end

function test_messages_wait_for_coverage()
  sim.cell(null);
  sim.sms(..ada, "a");
  sim.expect(sms.inbox(), []);
  sim.cell(["cid": 1]);
  sim.expect(len(sms.inbox()), 1)
end

function test_send_needs_coverage()
  sim.cell(null);
  sim.expect([kit.thrown(&sms.send, [..ada, "a"]), sim.sent()], ["ErrNotReady", []])
end

function test_send_takes_no_time_and_seven_bits()
  now=time.get();
  sms.send(..ada, "Tea?");
  sim.expect(keys(sim.sent()[0]), ["to", "text", "bits", "parts", "time"]);
  sim.expect([sim.sent(), time.get(), sms.inbox()], [[[..ada, "Tea?", 7, 1, now]], now, []])
end

function test_each_recipient_gets_a_message()
  sms.send([..ada, ..ben, "Bakery"], "a");
  all=sim.sent();
  sim.expect([len(all), all[0]["to"], all[1]["to"], all[2]["to"]], [3, ..ada, ..ben, "Bakery"])
end

function test_seven_bits_replace_what_the_alphabet_lacks()
  sim.expect(sent("é£Ω€ Жê")["text"], "é£Ω€ ??")
end

function test_sixteen_bits_keep_everything()
  sim.expect(sent("Жê😀", 16)["text"], "Жê😀")
end

function test_seven_bit_parts_hold_160_or_153()
  sim.expect([parts("a", 160, 7), parts("a", 161, 7), parts("a", 306, 7), parts("a", 307, 7)], [1, 2, 2, 3])
end

function test_eight_bit_parts_hold_140_or_134()
  sim.expect([parts("a", 140, 8), parts("a", 141, 8), parts("a", 268, 8), parts("a", 269, 8)], [1, 2, 2, 3])
end

function test_sixteen_bit_parts_hold_70_or_67()
  sim.expect([parts("Ж", 70, 16), parts("Ж", 71, 16), parts("Ж", 134, 16), parts("Ж", 135, 16)], [1, 2, 2, 3])
end

function test_the_extension_table_counts_twice()
  for c in ["€", "[", "{", "\\", "^", "~", "|"] do sim.expect([c, parts(c, 80, 7), parts(c, 81, 7)], [c, 1, 2]) end
end

function test_other_bits_are_refused()
  sim.expect([kit.thrown(&sms.send, [..ada, "a", 9]), sim.sent()], ["ErrArgument", []])
end

function test_a_message_is_a_string()
  sim.expect(kit.thrown(&sms.send, [..ada, 5]), "ExcNotString")
end
