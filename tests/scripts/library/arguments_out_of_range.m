use array, math, ex
try char([65536]) catch e by ex.tag(e) end; //> ExcValueOutOfRange
try char(["a"]) catch e by ex.tag(e) end; //> ExcNotNumber
try code("", 0) catch e by ex.tag(e) end; //> ExcStringPosOutOfRange
try substr("a", 0/0) catch e by ex.tag(e) end; //> ExcStringPosOutOfRange
try str("a", 0/0) catch e by ex.tag(e) end; //> ExcValueOutOfRange
try split("a", "") catch e by ex.tag(e) end; //> ErrArgument
try hexstr(1/0) catch e by ex.tag(e) end; //> ErrArgument
try hexnum("0x1") catch e by ex.tag(e) end; //> ExcInvalidNumber
try array.create(-1, 0) catch e by ex.tag(e) end; //> ExcIndexOutOfRange
try array.remove([1], 1) catch e by ex.tag(e) end; //> ExcIndexOutOfRange
try array.isort([1], false, 0, [1]) catch e by ex.tag(e) end; //> ExcIndexOutOfRange
try array.sort([1], false, 3) catch e by ex.tag(e) end; //> ErrArgument
try array.sort([null]) catch e by ex.tag(e) end; //> ExcNotComparable
try math.log(0) catch e by ex.tag(e) end; //> ErrOverflow
try math.log(-1) catch e by ex.tag(e) end //> ErrArgument
