use ex
class A x; other: A; function get() return x end end
class B x end
function takes(a: A=null) return a end
function gives(v): A return v end
function setsGlobal(v) ..a=v end
function local(v) l: A=null; l=v end
a: A=A();
wrong=[B(), 1, "text", [], true, &takes];
count=0;
for v in wrong do
  for f in [&takes, &gives, &setsGlobal, &local] do
    try f(v) catch e by if index(e, "ExcNotSuchInstance")=0 then count++ end end
  end;
  try a.other=v catch e by count++ end;
  try print v.(A)x catch e by count++ end;
  try v.(A)x=1 catch e by count++ end;
  try v.(A)get() catch e by count++ end;
  try for a in [v] do end catch e by count++ end
end;
print count, a, takes(), gives(null);  //> 54 A(x=null,other=null) null null
try print a.other.x catch e by ex.tag(e) end;  //> ExcNotSuchInstance
try a.other.x=1 catch e by ex.tag(e) end;  //> ExcNotSuchInstance
try a.other.get() catch e by ex.tag(e) end;  //> ExcNotSuchInstance
try a+="text" catch e by ex.tag(e) end;  //> ExcNotSuchInstance
try print a[0] catch e by ex.tag(e) end;  //> ExcNotArray
try throw a catch thrown: A by print thrown.other end  //> null
