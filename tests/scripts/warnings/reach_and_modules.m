use math as m, try absent
use array //? nothing of the module `array` is used
use loud //> loaded
function sign(x)
  if x<0 then return -1 elsif x>0 then return 1 else throw "zero" end;
  return 0 //? past the statement on line 5
end
function fine(x)
  if x then return 1 end;
  case x in 1: return 2 end;
  while true do
    break;
    x=1 //? this can never run
  end;
  return x
end
print m.abs(-1), absent.version; //> 1 null
return;
function last() end
