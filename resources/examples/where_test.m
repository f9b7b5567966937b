// Tests for where.m. Run them with: mshell test where_test.m
use contacts, sim, sms

const ada="+447700900123";

contacts.add(["fname": "Ada", "name": "Quillfeather", "cell": "07700 900123"]);
sim.cell(["long": "Harbour Mobile", "lac": 10, "cid": 101]);

function test_a_contact_learns_cell_and_network()
  sim.start("where");
  sim.sms(..ada, "Where are you?");
  sim.expect(len(sim.sent()), 1);
  sim.expect(sim.sent()[0]["to"], ..ada);
  sim.expect(sim.sent()[0]["text"], "Hi Ada, I am in cell 101, area 10, on Harbour Mobile.")
end

function test_case_and_punctuation_do_not_matter()
  sim.start("where");
  for text in ["where are you", "WHERE ARE YOU?!", " Where... are you? "] do
    sim.sms(..ada, text)
  end;
  sim.expect(len(sim.sent()), 3)
end

function test_other_messages_stay_unread_and_unanswered()
  sim.start("where");
  sim.sms(..ada, "Where are your keys?");
  sim.expect(sim.sent(), []);
  sim.expect(sms.get(sms.inbox()[0])["unread"], true)
end

function test_strangers_get_no_answer()
  sim.start("where");
  sim.sms("+447700900999", "Where are you?");
  sim.sms("Lottery", "Where are you?");
  sim.expect(sim.sent(), []);
  sim.expect(sim.running(), ["where"])
end

function test_a_contact_needs_no_first_name()
  contacts.add(["company": "Puffin Taxis", "phone": "+447700900777"]);
  sim.start("where");
  sim.sms("+447700900777", "Where are you?");
  sim.expect(index(sim.sent()[0]["text"], "Hi Puffin Taxis,"), 0)
end

function test_the_answer_waits_for_coverage()
  sim.sms(..ada, "Where are you?");
  sim.cell(null);
  sim.start("where");
  sim.wait(60000);
  sim.expect(sim.sent(), []);
  sim.cell(["cid": 102]);
  sim.expect(sim.sent()[0]["text"], "Hi Ada, I am in cell 102, area 10, on Harbour Mobile.")
end

function test_an_answered_question_is_marked_as_read()
  sim.start("where");
  sim.sms(..ada, "Where are you?");
  sim.expect(sms.get(sms.inbox()[0])["unread"], false)
end
