// Module time, and the virtual clock.
use kit, math, sim, time

const day=86400;

function test_the_clock_starts_on_a_monday_in_2005()
  sim.expect([date(), time.get(), time.dayofweek(), time.weekofyear()], ["2005-03-14 18:28:15", 63279080895, 0, 11])
end

function test_local_time_is_an_hour_ahead_of_utc()
  sim.expect(time.get()-time.utc(), 3600)
end

function test_sleep_takes_milliseconds()
  start=time.get();
  sleep(1500);
  sim.expect(time.get()-start, 1.5)
end

function test_a_poll_takes_a_millisecond()
  sim.expect(kit.duration(&sleep, [0]), 1)
end

function test_ten_thousand_loop_passes_take_a_millisecond()
  start=time.get();
  for i=1 to 100000 do end;
  sim.expect(math.round(1000*(time.get()-start)), 10)
end

function test_set_moves_the_clock_and_keeps_the_zone()
  time.set(time.num("2010-10-10 10:10:10"));
  sleep(2000);
  sim.expect([date(), time.get()-time.utc()], ["2010-10-10 10:10:12", 3600])
end

function test_seconds_count_from_year_zero()
  sim.expect([time.str(0), time.num("1970-01-01")], ["0000-01-01 00:00:00", 62168256000])
end

function february(year) return (time.num(year+"-03-01")-time.num(year+"-02-01"))/..day end

function test_every_fourth_year_leaps_up_to_1600()
  sim.expect([february(1500), february(1501), february(1600)], [29, 28, 29])
end

function test_the_gregorian_rule_holds_after_1600()
  sim.expect([february(1700), february(1900), february(2000), february(2004), february(2100)], [28, 28, 29, 29, 28])
end

function test_num_needs_no_separators()
  sim.expect(time.num("20061224183005"), time.num("2006/12/24 18.30.05"))
end

function test_num_follows_its_format()
  sim.expect(time.num("7.4.2006", "DMY"), time.num("2006-04-07"))
end

function test_num_puts_short_years_after_2000()
  sim.expect([time.num("6-01-01"), time.num("99-01-01")], [time.num("2006-01-01"), time.num("2099-01-01")])
end

function test_num_fills_in_missing_parts()
  sim.expect(time.str(time.num("2006")), "2006-01-01 00:00:00")
end

function test_num_reads_fractions()
  sim.expect(time.num("1:02:03.25", "hmst"), 3723.25)
end

function test_num_refuses_impossible_dates()
  for text in ["2005-02-29", "2005-13-01", "2005-04-31", "2005-01-01 25:00", "2005-01-01 10:61"] do
    sim.expect([text, kit.thrown(&time.num, [text])], [text, "ErrArgument"])
  end
end

function test_num_refuses_other_format_characters()
  sim.expect(kit.thrown(&time.num, ["2005-01", "Y-M"]), "ErrArgument")
end

function test_str_fills_digits_from_the_right()
  sim.expect(time.str(time.num("1987-06-25 14:09:03"), "D/M/YY, h:mm"), "5/6/87, 4:09")
end

function test_str_fills_fractions_from_the_left()
  sim.expect([time.str(5.125, "s.t"), time.str(5.125, "ss.tttt")], ["5.1", "05.1250"])
end

function test_str_rounds_to_a_tenth_of_a_millisecond()
  sim.expect([time.str(59.99996, "mm:ss"), time.str(59.9999, "mm:ss")], ["01:00", "00:59"])
end

function test_the_week_starts_on_monday()
  monday=time.num("2007-01-01");
  for i=0 to 7 do sim.expect(time.dayofweek(monday+i*..day), i%7) end
end

function test_the_first_week_has_four_days_of_its_year()
  sim.expect(time.weekofyear(time.num("2004-01-01")), 1);
  sim.expect(time.weekofyear(time.num("2005-01-02")), 53);
  sim.expect(time.weekofyear(time.num("2006-01-01")), 52);
  sim.expect(time.weekofyear(time.num("2007-12-31")), 1)
end

function test_a_time_is_a_number()
  for f in [&time.str, &time.set, &time.dayofweek, &time.weekofyear] do
    sim.expect(kit.thrown(f, ["2005-01-01"]), "ExcNotNumber")
  end
end
