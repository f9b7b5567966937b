use ex, try faulty, try loyal
print faulty.version; //> null
try faulty.x=1 catch e by ex.tag(e) end; //> ExcNotAvailable
try f=&faulty.half catch e by ex.tag(e) end; //> ExcNotAvailable
try loyal.ask() catch e by ex.tag(e) end //> ExcNotAvailable
