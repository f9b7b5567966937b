print 17%5, -17%5, 17%-5, 5.5%2, 1e10%7;
print 0xffffffff|0, 0x80000000|0, 1 shl 31, -16 shr 2, 3.9|0, -3.9|0, 4294967297&3;
try print 1%0 catch e by print e end
//> 2 -2 2 1.5 4
//> -1 -2147483648 -2147483648 -4 3 -3 1
//> ErrDivideByZero: Integer division by zero
