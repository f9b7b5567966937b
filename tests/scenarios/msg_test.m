// Module msg: the messages in their folders.
use io, kit, msg, sim, sms

sim.sms("+447700900123", "Привет\nthere");
id=sms.inbox()[0];

function column(parent, type, key)
  values=[];
  for entry in msg.scan(parent, type) do append(values, entry[key]) end;
  return values
end

function myFolders()
  return msg.scan(msg.local, msg.folder)[4]
end

function test_the_folders_form_a_tree()
  kept=sim.folder("Kept");
  sim.expect(column(msg.root, msg.folder, "id"), [msg.local]);
  sim.expect(column(msg.local, msg.folder, "descr2"), ["Inbox", "Drafts", "Outbox", "Sent", "My folders"]);
  sim.expect(column(msg.local, msg.folder, "id"), [msg.inbox, msg.draft, msg.outbox, msg.sent, myFolders()["id"]]);
  sim.expect(msg.scan(myFolders(), msg.folder), [[kept, "", "Kept"]]);
  sim.expect([msg.scan(msg.local, msg.msg), msg.scan(msg.inbox, msg.folder)], [[], []])
end

function test_messages_have_the_ids_of_sms()
  sms.send("+447700900456", "out");
  entry=msg.scan(msg.inbox, msg.msg)[0];
  sim.expect([entry["id"], entry["descr"], entry["descr2"]], [..id, "Привет\nthere", "+447700900123"]);
  sim.expect(column(msg.sent, msg.msg, "descr2"), ["+447700900456"])
end

function test_a_moved_message_keeps_its_id_and_all_else()
  before=sms.get(..id);
  kept=sim.folder("Kept");
  msg.move(msg.scan(msg.inbox, msg.msg)[0], kept);
  sim.expect([sms.inbox(), column(kept, msg.msg, "id")], [[], [..id]]);
  sim.expect(sms.get(..id), before);
  msg.move(..id, msg.inbox);
  sim.expect([sms.inbox(), sms.get(..id)], [[..id], before])
end

function test_a_text_is_read_like_a_file()
  text=msg.open(..id);
  sim.expect([io.readln(text), io.read(text, 99), io.read(text, 1)], ["Привет", "there", null]);
  io.seek(text, 0);
  sim.expect([io.read(text, 1), kit.thrown(&io.write, [text, "x"])], ["П", "ErrAccessDenied"])
end

function test_what_is_deleted_is_not_found()
  msg.delete(..id);
  for f in [&msg.open, &msg.delete, &sms.get] do sim.expect(kit.thrown(f, [..id]), "ErrNotFound") end
end

function test_a_folder_is_deleted_with_its_messages()
  kept=sim.folder("Kept");
  msg.move(..id, kept);
  msg.delete(kept);
  sim.expect([kit.thrown(&msg.open, [..id]), kit.thrown(&msg.scan, [kept, msg.msg])], ["ErrNotFound", "ErrNotFound"]);
  sim.expect(sim.folder("Kept")=kept, false)
end

function test_the_standard_folders_stay()
  for folder in [msg.root, msg.local, msg.inbox, myFolders()] do
    sim.expect(kit.thrown(&msg.delete, [folder]), "ErrAccessDenied");
    sim.expect(kit.thrown(&msg.move, [folder, msg.sent]), "ErrAccessDenied")
  end
end

function test_a_message_cannot_go_where_no_folder_is()
  for target in [msg.root, msg.local, ..id] do sim.expect(kit.thrown(&msg.move, [..id, target]), "ErrArgument") end;
  sim.expect([kit.thrown(&msg.move, [..id, 12345]), sms.inbox()], ["ErrNotFound", [..id]])
end

function test_a_folder_name_is_one_line_in_any_letter_case()
  sim.expect(sim.folder(" o'ü; -- "), sim.folder("O'Ü; --"));
  for name in ["", " ", "a\nb", kit.repeat("x", 65)] do sim.expect(kit.thrown(&sim.folder, [name]), "ErrBadName") end;
  sim.expect(kit.thrown(&sim.folder, [kit.repeat("x", 64)]), null)
end

function test_the_scenario_still_sees_what_a_script_sent_and_tidied_away()
  kit.start("use msg sms.send('1', 'a'); msg.delete(msg.scan(msg.sent, msg.msg)[0]); msg.move(sms.inbox()[0], msg.sent)");
  sim.expect([len(sim.sent()), sim.sent()[0]["text"]], [1, "a"])
end

function test_a_reset_removes_the_folders()
  msg.move(..id, sim.folder("Kept"));
  sim.reset();
  sim.expect(msg.scan(myFolders(), msg.folder), [])
end
