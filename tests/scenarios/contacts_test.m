// Module contacts.
use array, contacts, kit, sim, time

ada=contacts.add(["cell.home": "+44 7700 900-123", "fname": "Ada-Mae", "name": "Quillfeather", "loc.work": "Mossgate"]);
ben=contacts.add(["name": "Thistlewick", "fname": "Ben", "phone": "07700 900456", "loc.home": "Upper Mossgate"]);
abe=contacts.add(["name": "Quillfeather", "fname": "Abe", "company": "Übermoor Tea"]);

function test_every_text_field_is_kept()
  for key in split("adr cell company country email extadr extname fax fname loc name note pager phone"
    +" po region ring text title url video zip") do
    contact=contacts.get(contacts.add([key: "Ж 'x'"]));
    sim.expect([keys(contact), contact], [[key], ["Ж 'x'"]])
  end
end

function test_a_birthday_is_a_time_and_a_picture_is_bytes()
  contact=contacts.get(contacts.add(["birth": time.num("1980-02-29"), "pict": [255, 216, 0]]));
  sim.expect([time.str(contact["birth"]), contact["pict"]], ["1980-02-29 00:00:00", [255, 216, 0]])
end

function test_suffixes_tell_fields_apart()
  contact=contacts.get(contacts.add(["fax": "1", "fax.home": "2", "fax.work": "3"]));
  sim.expect([contact["fax"], contact["fax.home"], contact["fax.work"]], ["1", "2", "3"])
end

function test_keys_ignore_case()
  sim.expect(contacts.get(contacts.add(["Cell.WORK": "1"]), "CELL")["cell.work"], "1")
end

function test_fields_need_keys()
  sim.expect(kit.thrown(&contacts.add, [["Marblewood"]]), "ExcInvalidParam");
  sim.expect(kit.thrown(&contacts.set, [..ada, ["Marblewood"]]), "ExcInvalidParam")
end

function test_an_unknown_key_adds_nobody()
  for key in ["shoe", "cell.boat"] do
    sim.expect(kit.thrown(&contacts.add, [["name": "Marblewood", key: "1"]]), "ErrBadName")
  end;
  sim.expect(len(contacts.find()), 3)
end

function test_get_starts_with_the_names()
  sim.expect(array.copy(keys(contacts.get(..ada)), 0, 2), ["name", "fname"]);
  sim.expect(contacts.get(..ben, ["phone", "fname", "name"]), ["Thistlewick", "Ben", "07700 900456"])
end

function test_get_with_a_key_includes_its_suffixes()
  sim.expect([keys(contacts.get(..ada, "loc")), contacts.get(..ada, "email")], [["loc.work"], []])
end

function test_set_changes_adds_and_removes()
  contacts.set(..ben, ["fname": "Benno", "email": "ben@example.org", "phone": null]);
  contact=contacts.get(..ben);
  sim.expect([len(contact), contact["name"], contact["fname"], contact["email"], contact["phone"]],
    [4, "Thistlewick", "Benno", "ben@example.org", null])
end

function test_a_failed_set_changes_nothing()
  sim.expect(kit.thrown(&contacts.set, [..ben, ["fname": "Benno", "shoe": "9"]]), "ErrBadName");
  sim.expect(contacts.get(..ben)["fname"], "Ben")
end

function test_searches_follow_a_change()
  contacts.set(..ben, ["fname": "Otto", "phone": "+447700900789"]);
  sim.expect([contacts.find("Ben"), contacts.findnr("07700900456")], [[], []]);
  sim.expect([contacts.find("Otto"), contacts.findnr("07700900789")], [[..ben], [..ben]])
end

function test_a_deleted_contact_is_not_found()
  contacts.delete(..ben);
  for f in [&contacts.get, &contacts.delete, &contacts.own] do sim.expect(kit.thrown(f, [..ben]), "ErrNotFound") end;
  sim.expect(kit.thrown(&contacts.set, [..ben, ["name": "x"]]), "ErrNotFound");
  sim.expect([contacts.find(), contacts.findnr("07700900456")], [[..ada, ..abe], []])
end

function test_an_id_is_never_used_again()
  contacts.delete(..abe);
  sim.expect(contacts.add(["name": "Marblewood"])=..abe, false)
end

function test_find_lists_everybody_by_id()
  sim.expect(contacts.find(), [..ada, ..ben, ..abe])
end

function test_find_matches_the_start_of_words()
  sim.expect([contacts.find("quill"), contacts.find("mae"), contacts.find("feather")], [[..ada, ..abe], [..ada], []])
end

function test_find_needs_all_words()
  sim.expect([contacts.find("Q., Abe"), contacts.find("Ben Quill")], [[..abe], []])
end

function test_find_looks_at_names_unless_told_otherwise()
  sim.expect(contacts.find("Mossgate"), []);
  sim.expect(contacts.find("Mossgate", "loc"), [..ada, ..ben]);
  sim.expect(contacts.find("Moss Ben", ["loc", "fname"]), [..ben])
end

function test_find_folds_letters_beyond_ascii()
  sim.expect(contacts.find("üBER", "company"), [..abe])
end

function test_find_sorts_by_one_or_more_fields()
  sim.expect(contacts.find(null, null, "fname"), [..abe, ..ada, ..ben]);
  sim.expect(contacts.find(null, null, ["name", "fname"]), [..abe, ..ada, ..ben]);
  sim.expect(contacts.find(null, null, "name"), [..ada, ..abe, ..ben])
end

function test_at_most_32_keys_are_taken()
  for count in [32, 33] do
    many=array.create(count, "name");
    expected=null;
    if count=33 then expected="ErrArgument" end;
    sim.expect(kit.thrown(&contacts.find, ["a", many]), expected);
    sim.expect(kit.thrown(&contacts.find, [null, null, many]), expected);
    sim.expect(kit.thrown(&contacts.get, [..ada, many]), expected);
    sim.expect(kit.thrown(&contacts.labels, [many]), expected)
  end
end

function test_findnr_ignores_prefix_and_punctuation()
  sim.expect([contacts.findnr("(07700) 900123"), contacts.findnr("+447700900456")], [[..ada], [..ben]]);
  sim.expect(contacts.findnr("+447700900124"), [])
end

function test_findnr_compares_as_many_digits_as_asked()
  sim.expect([contacts.findnr("+447700900456", 10), contacts.findnr("+447700900456", 11)], [[..ben], []])
end

function test_findnr_needs_seven_digits()
  sim.expect(contacts.findnr("0900123", 7), [..ada]);
  sim.expect(kit.thrown(&contacts.findnr, ["900123", 6]), "ExcValueOutOfRange")
end

function test_new_lists_changes_since_a_time_in_utc()
  sim.wait(60000);
  contacts.set(..ben, ["note": "moved"]);
  sim.expect(contacts.new(time.utc()-30), [..ben]);
  sim.expect([len(contacts.new(time.utc()-90)), contacts.new(time.utc()+1)], [3, []])
end

function test_own_returns_the_previous_owner()
  sim.expect([contacts.own(), contacts.own(..ada), contacts.own(..ben), contacts.own()], [-1, -1, ..ada, ..ben])
end

function test_a_deleted_owner_is_no_owner()
  contacts.own(..ada);
  contacts.delete(..ada);
  sim.expect(contacts.own(), -1)
end

function test_labels_have_the_keys_of_a_contact()
  labels=contacts.labels();
  sim.expect(array.copy(labels, 0, 2), ["Last name", "First name"]);
  sim.expect([labels["title"], labels["birth"], labels["loc.home"]], ["Job title", "Birthday", "City (home)"])
end

function test_labels_can_be_chosen_by_field()
  sim.expect([contacts.labels("title"), contacts.labels(["birth", "name"])], [["Job title"], ["Last name", "Birthday"]])
end

function test_labels_can_be_chosen_by_suffix()
  labels=contacts.labels([".work"]);
  sim.expect(isstr(labels["phone.work"]), true);
  for key in keys(labels) do sim.expect(substr(key, len(key)-5), ".work") end
end

function test_labels_refuses_a_field_with_a_suffix()
  sim.expect(kit.thrown(&contacts.labels, ["cell.home"]), "ErrBadName")
end
