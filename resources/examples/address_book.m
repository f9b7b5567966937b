// A small editor for the phone's contacts, made of lists, forms and questions.
// Press F5 to run it, and choose "New contact". Cancel the list to quit.
use contacts, ui

// The form's labels, and the field of a contact that each one edits.
const fields=["First name": "fname", "Last name": "name", "Mobile": "cell", "E-mail": "email"];

function fullName(contact)
  name="";
  for key in ["fname", "name"] do
    if contact[key]#null then name+=" "+contact[key] end
  end;
  if name="" then return "(no name)" end;
  return trim(name)
end

// Shows a contact in a form. Returns its new fields, or null if cancelled.
function edit(contact, title)
  form=[];
  for label in keys(..fields) do
    form[label]=contact[..fields[label]];
    if form[label]=null then form[label]="" end
  end;
  while true do
    form=ui.form(form, title);
    if form=null then return null end;
    if trim(form["First name"]+form["Last name"])#"" then break end;
    ui.error("A contact needs a name.")
  end;
  changes=[];
  for label in keys(..fields) do
    value=trim(form[label]);
    if value="" then value=null end; // Null removes the field.
    changes[..fields[label]]=value
  end;
  return changes
end

function add()
  contact=edit([], "New contact");
  if contact#null then contacts.add(contact) end
end

function open(id)
  contact=contacts.get(id);
  name=fullName(contact);
  action=ui.list(["Edit", "Delete"], false, [], name);
  if equal(action, [0]) then
    changes=edit(contact, name);
    if changes#null then contacts.set(id, changes) end
  elsif equal(action, [1]) and ui.confirm("Delete "+name+"?", "Address book") then
    contacts.delete(id)
  end
end

while true do
  ids=contacts.find(null, null, ["name", "fname"]);
  items=["+ New contact"];
  for id in ids do append(items, fullName(contacts.get(id))) end;
  choice=ui.list(items, false, [], "Address book");
  if choice=null then break end;
  if choice[0]=0 then add() else open(ids[choice[0]-1]) end
end
