// A scenario for where.m: it plays the world around the phone for an evening.
//   mshell run where.m --scenario where_demo.m
use contacts, sim, time

const ada="+447700900123";
const ben="+447700900456";
const stranger="+447700900999";

// Lets some minutes pass on the phone's clock, which takes no real time.
function later(minutes, story)
  sim.wait(minutes*60000);
  print "";
  print time.str(time.get(), "hh:mm")+"  "+story
end

function showReplies()
  sent=sim.sent();
  for i=..shown to len(sent)-1 do
    print "  SMS out  "+sent[i]["to"]+"  "+sent[i]["text"]
  end;
  ..shown=len(sent)
end

function text(sender, message)
  print "  SMS in   "+sender+"  "+message;
  sim.sms(sender, message);
  showReplies()
end

shown=0;
contacts.add(["fname": "Ada", "name": "Quillfeather", "cell": ada]);
contacts.add(["fname": "Ben", "name": "Thistlewick", "cell": "07700 900456"]);
sim.cell(["long": "Harbour Mobile", "short": "Harbour", "lac": 10, "cid": 101]);

print "An evening with an emulated phone. Its address book holds Ada and Ben.";
later(0, "The script where.m starts.");
sim.start();

later(5, "Ada wonders where we are.");
text(ada, "Where are you?");

later(12, "So does a stranger.");
text(stranger, "where are you");

later(20, "Our train enters a tunnel, and Ben's message cannot reach us.");
sim.cell(null);
text(ben, "WHERE ARE YOU?!");

later(4, "Beyond the hills the phone finds another cell, and the message arrives.");
sim.cell(["long": "Moorland Net", "short": "Moorland", "lac": 20, "cid": 201]);
showReplies();

print "";
print "3 questions, "+shown+" replies, and no phone bill."
