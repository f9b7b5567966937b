// io.format and io.printf.
use io, kit, sim

function gives(pattern, value, text)
  sim.expect([pattern, io.format(pattern, value)], [pattern, text])
end

function test_text_outside_conversions_stays()
  sim.expect([io.format(""), io.format("ŝ 100%%"), io.format("%s%s", "%d", "")], ["", "ŝ 100%", "%d"])
end

function test_integers_are_truncated_toward_zero()
  for row in [[7.9, "7"], [-7.9, "-7"], [-0.5, "0"], [123456789012, "123456789012"]] do gives("%d", row[0], row[1]) end
end

function test_unsigned_conversions_take_the_low_32_bits()
  for row in [["%u", -2, "4294967294"], ["%x", -256, "ffffff00"], ["%X", 48879, "BEEF"], ["%o", 64, "100"],
              ["%b", 10.7, "1010"], ["%b", 0, "0"], ["%x", 4294967297, "1"]] do
    gives(row[0], row[1], row[2])
  end
end

function test_flags_align_pad_and_sign()
  for row in [["%4d", "  17"], ["%-4d", "17  "], ["%04d", "0017"], ["%-04d", "17  "], ["%+05d", "+0017"],
              ["% d", " 17"], ["% +d", "+17"], ["%1d", "17"], ["%+x", "11"], ["%04x", "0011"], ["%07.1f", "00017.0"]] do
    gives(row[0], 17, row[1])
  end;
  gives("%06.1f", -1.25, "-001.3");
  gives("%04s", "ab", "  ab")
end

function test_fixed_notation_rounds_half_away_from_zero_after_15_digits()
  for row in [["%f", 0.5, "0.500000"], ["%.0f", 2.5, "3"], ["%.0f", -2.5, "-3"], ["%.2f", 2.675, "2.68"],
              ["%.1f", 0.04, "0.0"], ["%.1f", 1e20, "100000000000000000000.0"]] do
    gives(row[0], row[1], row[2])
  end
end

function test_only_a_positive_exponent_is_padded()
  for row in [["%e", 250, "2.500000E+02"], ["%.1e", 0.0125, "1.3E-2"], ["%.0e", 9.6, "1E+01"],
              ["%.2e", 0, "0.00E+00"], ["%.1e", 1e-12, "1.0E-12"], ["%.1e", -1e100, "-1.0E+100"]] do
    gives(row[0], row[1], row[2])
  end
end

function test_general_notation_is_fixed_while_the_digits_suffice()
  for row in [["%g", 1234567, "1234567"], ["%g", 12345678, "1.234568E+07"], ["%g", 100, "100"], ["%g", 0, "0"],
              ["%.2g", 99.9, "1E+02"], ["%.2g", 0.001, "0.001"], ["%g", 0.00025, "2.5E-4"], ["%.0g", 26, "3E+01"]] do
    gives(row[0], row[1], row[2])
  end
end

function test_precision_stops_at_64_decimals()
  sim.expect([len(io.format("%.64f", 1)), len(io.format("%.999f", 1)), len(io.format("%.999e", 1))], [66, 66, 70])
end

function test_precision_cuts_all_but_floating_point_numbers()
  for row in [["%.2s", "plum", "pl"], ["%5.2s", "plum", "   pl"], ["%.2d", 1234, "12"], ["%.3m", [1, 2], "[1,"],
              ["%.0s", "plum", ""]] do
    gives(row[0], row[1], row[2])
  end
end

function test_infinity_is_spelled_and_not_padded_with_zeros()
  huge=1e308*10;
  sim.expect(io.format("%05d|%f|%e|%+g", huge, -huge, huge-huge, huge), "  Inf|-Inf|NaN|+Inf")
end

function test_a_star_takes_its_count_from_the_arguments()
  sim.expect(io.format("%*s|%*s|%.*f|%.*s", 3, "a", -3, "b", 1, 0.25, -1, "whole"), "  a|b  |0.3|whole")
end

function test_any_value_and_any_character_can_be_converted()
  sim.expect(io.format("%m %m %m %m %c%c", null, true, 1/3, "t", 65, 0x416), "null true 0.3333333333 t AЖ")
end

function test_a_bad_conversion_is_refused()
  for pattern in ["%", "%5", "%.f", "%q", "%ld", "%#x", "%5-d", "%E"] do
    sim.expect([pattern, kit.thrown(&io.format, [pattern, 1])], [pattern, "ErrArgument"])
  end
end

function test_the_arguments_must_be_used_up_exactly()
  for arguments in [["%s"], ["%*d", 3], ["", 1], ["%%", 1]] do
    sim.expect(kit.thrown(&io.format, arguments), "ExcWrongParamCount")
  end
end

function test_an_argument_must_suit_its_conversion()
  sim.expect([kit.thrown(&io.format, ["%d", "1"]), kit.thrown(&io.format, ["%s", 1])], ["ExcNotNumber", "ExcNotString"])
end

function test_printf_uses_the_encoding_and_writes_nothing_if_it_fails()
  f=io.create("a.txt", io.utf16be);
  sim.expect([io.printf(f, "%c%d", 0x416, 1), kit.thrown(&io.printf, [f, "lost%d"])], [null, "ExcWrongParamCount"]);
  sim.expect(code(kit.read("a.txt")), [4, 0x16, 0, 49])
end
