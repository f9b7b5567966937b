function later() forward
try later() catch e by print e end
//> ExcForwardFunction: Function is only forward defined
