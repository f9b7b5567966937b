print 2+3*4-6/4, 7-2-1, 2*3%4, -2*-3;
print 1|2*4, 6&3+1, 1 shl 4+1, 5^1-1, ~5&7;
print 1<2 and 2<1 or 3=3, not true or true, not (true or true);
print "a"+1+2, 1+2+"a", "n="+3*4, ""+true+null+[1,"x"]
//> 12.5 4 2 6
//> 9 3 17 3 2
//> true true false
//> a12 3a n=12 truenull[1,x]
