_a="c:\temp"; //? write `\\` for a backslash
_a="C:\\data\new"; //? this backslash is an escape
_a="logs\today.txt"; //? this backslash is an escape
_a="\documents"; //? this backslash is an escape
_a=["c:\\temp\\a.txt", "E:\n", "one\ntwo.", "a\t1.5", "see\nthe file a.txt", "\"it\'s\"", "caf\u00e9.txt"];
print 1 //> 1
