// Tests for address_book.m. Run them with: mshell test address_book_test.m
use array, contacts, sim

ben=contacts.add(["fname": "Ben", "name": "Thistlewick", "cell": "+447700900456", "note": "Owes me tea"]);
contacts.add(["fname": "Ada", "name": "Quillfeather"]);
sim.start("address_book");

function choose(item) sim.answer([array.index(sim.dialog()["items"], item)]) end

function test_contacts_are_listed_by_last_name()
  sim.expect(sim.dialog()["items"], ["+ New contact", "Ada Quillfeather", "Ben Thistlewick"])
end

function test_a_new_contact_is_saved()
  choose("+ New contact");
  sim.answer(["First name": "Cleo", "Last name": "Marblewood", "Mobile": "+447700900789"]);
  sim.expect(contacts.get(contacts.find("Cleo")[0]), ["Marblewood", "Cleo", "+447700900789"]);
  sim.expect(sim.dialog()["items"][1], "Cleo Marblewood")
end

function test_a_contact_without_a_name_returns_to_its_form()
  choose("+ New contact");
  sim.answer(["Mobile": "+447700900789"]);
  sim.expect(sim.dialog()["kind"], "error");
  sim.answer();
  sim.answer(["First name": "Cleo"]);
  sim.expect(contacts.get(contacts.find("Cleo")[0]), ["Cleo", "+447700900789"])
end

function test_editing_changes_and_removes_fields_and_keeps_the_rest()
  choose("Ben Thistlewick");
  choose("Edit");
  sim.answer(["Mobile": "", "E-mail": "ben@example.org"]);
  contact=contacts.get(..ben);
  sim.expect([contact["cell"], contact["email"], contact["note"]], [null, "ben@example.org", "Owes me tea"])
end

function test_a_cancelled_form_adds_nobody()
  choose("+ New contact");
  sim.cancel();
  sim.expect(len(contacts.find()), 2)
end

function test_deleting_asks_first()
  for sure in [false, true] do
    sim.expect(contacts.find("Ben"), [..ben]);
    choose("Ben Thistlewick");
    choose("Delete");
    sim.expect(sim.dialog()["text"], "Delete Ben Thistlewick?");
    sim.answer(sure)
  end;
  sim.expect(contacts.find("Ben"), [])
end

function test_cancelling_the_list_quits()
  sim.cancel();
  sim.expect(sim.running(), [])
end
