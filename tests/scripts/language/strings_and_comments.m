print 'say "hi"', "it's", 'a\'b', "c:\\d", "\u0041\u00df\u20ac", "\q";
print code("\f\n\r\t"), len("// /* no comment */");
/* outer /* inner */ print "hidden" */ print "shown" // print "hidden"
print len("😀"), "😀"
//> say "hi" it's a'b c:\d Aß€ q
//> [12,10,13,9] 19
//> shown
//> 2 😀
