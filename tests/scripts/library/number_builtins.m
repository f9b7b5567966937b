use ex
print "["+str(7, 3)+"]["+str("ab", -4)+"]["+str([1, null])+"]["+str(12345, 2)+"]";
print str(2.5, 0, 0), str(-2.5, 0, 0), str(1.005, 0, 2), str(3, 7, 3), str(1e15, 0, 0);
print str(98765, 0, -2), str(0.00042, 0, -1), str(9.99, 0, -2);
print num(" 12.5e1 "), num("-3"), num("0x1F"), num("007"), hexnum(" -Ff "), hexstr(255, 4), hexstr(-26, 5);
for bad in ["", "12x", "1,5", "nan"] do try num(bad) catch e by ex.tag(e) end end
//> [  7][ab  ][[1,null]][12345]
//> 3 -3 1.01   3.000 1000000000000000
//> 9.9E+04 4E-04 1.0E+01
//> 125 -3 31 7 -255 00ff -001a
//> ExcInvalidNumber
//> ExcInvalidNumber
//> ExcInvalidNumber
//> ExcInvalidNumber
