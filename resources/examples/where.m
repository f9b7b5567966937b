// Answers the text message "Where are you?" with the phone's cell and network,
// but only to people in the address book. In the IDE, press F5 and ask it in
// the Messages panel. Then drag the phone in the Network panel, and ask again.
// On the command line: mshell run where.m --scenario where_demo.m
use contacts, gsm, sms

// Only the letters count, so "WHERE are you?!" asks the same.
function isQuestion(text)
  letters="";
  for c in code(lower(text)) do
    if char(c)>="a" and char(c)<="z" then letters+=char(c) end
  end;
  return letters="whereareyou"
end

// Returns what to call the owner of a number, or null for a stranger.
function nameOf(number)
  ids=contacts.findnr(number);
  if len(ids)=0 then return null end;
  contact=contacts.get(ids[0]);
  for key in ["fname", "name", "company"] do
    if contact[key]#null then return contact[key] end
  end;
  return number
end

function answer(number, name)
  while gsm.signal()=0 do
    print "No coverage. "+name+" has to wait.";
    gsm.new()
  end;
  net=gsm.net();
  place="cell "+gsm.cid()+", area "+net["lac"]+", on "+net["long"];
  sms.send(number, "Hi "+name+", I am in "+place+".");
  print "Told "+name+" where we are."
end

function handle(id)
  message=sms.get(id);
  if message["unread"] and isQuestion(message["text"]) then
    name=nameOf(message["sender"]);
    if name=null then
      print "Ignored "+message["sender"]+", who is not a contact."
    else
      answer(message["sender"], name);
      sms.set(id, ["unread": false])
    end
  end
end

print "Waiting for \"Where are you?\"";
// Somebody may have asked before the script started.
for id in sms.inbox() do handle(id) end;
while true do handle(sms.receive()) end
