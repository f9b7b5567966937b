class Cell
  v
  function init(v) this.v=v end
  function bump() v+=10; return 1 end
  function sum() return v+bump()+v end
  function add() v+=bump(); return v end
end
c: Cell=Cell(1);
print c.sum(), c.add();  //> 13 12
first: Cell=c;
function swap() ..c=Cell(0); return 5 end
c.v=swap();
print first.v, c.v;  //> 5 0
c=Cell(c);
print c.v.(Cell)v;  //> 0
class Fussy function init() throw "no" end end
f=1;
try f=Fussy() catch e by print f, e end  //> 1 no
