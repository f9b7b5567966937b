// Each operation needs exactly the permissions that the manual names.
use audio, contacts, files, graph, kit, sim, sms

const readDoc=1;
const writeDoc=2;
const readApp=4;
const writeApp=8;
const freeComm=16;
const readAll=32;
const writeAll=64;
const costComm=128;
const device=256;

kit.write("a.txt");
kit.write("e:\\a.txt");
files.mkdir("sub");

// The script cannot count on writing a report, so it tells the outcome in a dialog.
function outcome(statement, bits)
  sim.perms(bits);
  kit.start("use bt, msg, net try "+statement+"; result='allowed' catch e by result=tag(e) end; ui.msg(result)");
  result=sim.dialog()["text"];
  sim.answer();
  return result
end

// Expects the statement to fail without any one of the bits, and to work with just these.
function needs(statement, bits)
  for i=0 to 8 do
    bit=1 shl i;
    if bits&bit#0 then
      sim.expect([statement, bit, outcome(statement, bits-bit)], [statement, bit, "ExcNotPermitted"])
    end
  end;
  sim.expect([statement, outcome(statement, bits)], [statement, "allowed"])
end

function test_reading_documents_needs_read_doc()
  for f in ["io.open", "files.exists", "files.size", "files.attr", "files.time", "files.scan"] do
    needs(f+"('a.txt')", ..readDoc)
  end
end

function test_writing_documents_needs_write_doc()
  for statement in ["io.create('sub/b.txt')", "files.rename('a.txt', 'b.txt')", "files.delete('b.txt')",
    "files.mkdir('new')", "files.rmdir('new')", "graph.save('a.png')"] do
    needs(statement, ..writeDoc)
  end
end

function test_changing_documents_needs_both()
  for statement in ["io.append('a.txt')", "io.open('a.txt', true)", "files.attr('a.txt', 0)",
    "files.time('a.txt', 63000000000)", "files.edit('a.txt')", "files.move('a.txt', 'sub')"] do
    needs(statement, ..readDoc|..writeDoc)
  end
end

function test_other_files_need_read_all_and_write_all()
  needs("io.open('e:/a.txt')", ..readAll);
  needs("io.create('e:/b.txt')", ..writeAll)
end

function test_copy_reads_its_source_and_writes_its_target()
  needs("files.copy('a.txt', 'd:/')", ..readDoc|..writeAll);
  needs("files.copy('e:/a.txt', 'sub')", ..readAll|..writeDoc)
end

function test_a_rename_out_of_the_documents_writes_on_both_sides()
  needs("files.rename('a.txt', 'c:/a.txt')", ..writeDoc|..writeAll)
end

function test_the_resolved_path_decides()
  sim.expect(outcome("files.exists('sub/../../x')", ..readDoc), "ExcNotPermitted");
  sim.expect(outcome("files.exists('c:/documents/mShell2/x')", ..readDoc), "ExcNotPermitted");
  sim.expect(outcome("files.exists('C:/system/../Documents/MSHELL/x')", ..readDoc), "allowed")
end

function test_a_refused_create_leaves_the_file()
  kit.write("a.txt", "kept");
  sim.expect([outcome("io.create('a.txt')", ..readDoc), kit.read("a.txt")], ["ExcNotPermitted", "kept"])
end

function test_pictures_are_files()
  graph.save("a.png");
  needs("graph.icon('a.png')", ..readDoc)
end

function test_sounds_are_files()
  audio.open("a.wav", audio.wav);
  audio.record();
  sleep(100);
  audio.stop();
  audio.close();
  needs("audio.open('a.wav')", ..readDoc);
  needs("audio.play('a.wav')", ..readDoc);
  needs("audio.open('a.wav', audio.rw)", ..readDoc|..writeDoc)
end

function test_sending_a_file_reads_it()
  sim.expect(outcome("files.send('a.txt')", 255-..readDoc-..readAll), "ExcNotPermitted")
end

function test_reading_contacts_needs_read_app()
  id=contacts.add(["name": "Quillfeather"]);
  for call in ["find()", "findnr('07700900123')", "get("+id+")", "new(0)", "own()"] do
    needs("contacts."+call, ..readApp)
  end
end

function test_changing_contacts_needs_write_app()
  id=contacts.add(["name": "Quillfeather"]);
  needs("contacts.own("+id+")", ..readApp|..writeApp);
  for call in ["add(['name': 'x'])", "set("+id+", ['name': 'x'])", "delete("+id+")"] do
    needs("contacts."+call, ..writeApp)
  end
end

function test_the_network_needs_read_app()
  for call in ["cid()", "net()", "signal()"] do needs("gsm."+call, ..readApp) end
end

function test_waiting_for_the_network_needs_read_app()
  sim.expect(outcome("gsm.new()", 255-..readApp), "ExcNotPermitted")
end

function test_reading_messages_needs_read_app_and_free_comm()
  sim.sms("+447700900123", "a");
  for call in ["inbox()", "get("+sms.inbox()[0]+")"] do needs("sms."+call, ..readApp|..freeComm) end;
  for bit in [..readApp, ..freeComm] do sim.expect(outcome("sms.receive()", 255-bit), "ExcNotPermitted") end
end

function test_changing_messages_needs_write_app_and_free_comm()
  sim.sms("+447700900123", "a");
  id=sms.inbox()[0];
  for call in ["set("+id+", ['unread': false])", "delete("+id+")"] do needs("sms."+call, ..writeApp|..freeComm) end
end

function test_sending_messages_needs_cost_comm()
  needs("sms.send('+447700900123', 'a')", ..costComm);
  sim.expect(len(sim.sent()), 1)
end

function test_harmless_calls_need_nothing()
  for statement in ["files.roots()", "contacts.labels()", "audio.beep()", "time.get()", "x=gsm.imei"] do
    needs(statement, 0)
  end
end

function test_a_scenario_keeps_every_permission()
  sim.perms(0);
  sim.expect([files.exists("e:\\a.txt"), contacts.find(), sms.inbox()], [true, [], []])
end

function test_bluetooth_needs_free_comm()
  for call in ["scan(false)", "chan('00:0b:0d:00:00:01', 4353)", "conn('00:0b:0d:00:00:01', 1)"] do
    needs("bt."+call, ..freeComm)
  end
end

function test_the_internet_needs_cost_comm()
  sim.serve("shop.example", 80);
  needs("net.conn('shop.example', 80)", ..costComm)
end

function test_folders_need_what_sms_does_and_read_app_throughout()
  sim.sms("+447700900123", "a");
  id=sms.inbox()[0];
  for call in ["scan(msg.inbox, msg.msg)", "open("+id+")"] do needs("msg."+call, ..readApp|..freeComm) end;
  for call in ["move("+id+", msg.draft)", "delete("+id+")"] do needs("msg."+call, ..readApp|..freeComm|..writeApp) end
end

function test_rebooting_needs_device()
  sim.expect(outcome("system.reboot()", 255), "ExcNotPermitted");
  sim.perms(..device);
  kit.start("try system.reboot() catch e by end; sleep(9999)", "rebooter");
  sim.expect(sim.running(), [])
end
