a=[1]; append(a, a); b=[1]; append(b, b); c=[2]; append(c, c);
print equal(a, b), equal(a, c), equal(["k":1], [1]), equal([1], [1, 2]), equal("a", "a");
print collate("Äpfel", "Birne"), collate("zebra", "Élan"), collate("x", "x"), "Äpfel"<"Birne"
//> true false true false true
//> -1 1 0 false
