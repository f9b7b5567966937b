// Module system, on the default model.
use array, files, kit, sim, system

function test_the_system_is_symbian()
  sim.expect([system.os, len(system.dev)>0], ["Symbian", true])
end

function test_both_directories_exist()
  sim.expect([system.appdir, system.docdir], ["c:\\system\\apps\\mShell\\", "c:\\documents\\mShell\\"]);
  sim.expect([files.exists(system.appdir), files.exists(system.docdir)], [true, true])
end

function test_hal_knows_the_display()
  sim.expect([system.hal(31), system.hal(32)], [240, 320])
end

function test_hal_knows_language_and_system_drive()
  sim.expect([system.hal(68), system.hal(72)], [1, 2])
end

function test_hal_knows_machine_speed_and_colours()
  for attribute in [5, 11, 35] do sim.expect([attribute, system.hal(attribute)>0], [attribute, true]) end
end

function test_hal_refuses_an_unknown_attribute()
  sim.expect(kit.thrown(&system.hal, [9999]), "ErrNotSupported")
end

function test_hal_cannot_resize_the_display()
  sim.expect(kit.thrown(&system.hal, [31, 100]), "ErrNotSupported")
end

function test_mem_measures_a_value_with_all_its_parts()
  sim.expect(system.mem(array.create(50, 50, 0))>=50*50*8, true)
end

function test_mem_counts_a_shared_part_once()
  row=array.create(1000, 0);
  sim.expect(system.mem([row, row, row])<2*system.mem(row), true)
end

function test_mem_grows_with_live_data()
  system.gc();
  before=system.mem();
  kept=array.create(10000, 0);
  sim.expect(system.mem()-before>=8*len(kept), true)
end

function test_gc_returns_what_it_freed()
  ..big=array.create(10000, 0);
  system.gc();
  ..big=null;
  sim.expect(system.gc()>=80000, true)
end

function test_gc_closes_a_forgotten_stream()
  kit.start("function leak() io.create('a.txt') end leak(); system.gc(); report(files.delete('a.txt'))");
  sim.expect(kit.reports(), [1])
end

function test_verbosegc_returns_the_previous_level()
  sim.expect([system.verbosegc(), system.verbosegc(2), system.verbosegc(0)], [0, 0, 2])
end

function test_collections_are_silent_by_default()
  kit.start("system.gc()");
  sim.expect(sim.console(), "")
end

function test_a_verbose_collection_shows_on_the_console()
  kit.start("system.verbosegc(2); system.gc()");
  sim.expect(index(sim.console(), "GC: used="), 0)
end
