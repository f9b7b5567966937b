// Seeded values of every shape come back from `io.readm` as `io.writem` got them.
use sim, io, math, array

function pick(count) return math.floor(math.random()*count) end

function anyText()
  // With a byte-order mark and halves of surrogate pairs.
  units=[0, 10, 65, 97, 255, 0x416, 0xd800, 0xdc00, 0xfeff, 0xffff];
  text='';
  for i=1 to pick(5) do text+=char(units[pick(len(units))]) end;
  return text
end

// `made` has the arrays so far, of which some come again, also inside themselves.
function anyValue(made)
  case pick(9)
    in 0: return null
    in 1: return pick(2)=0
    in 2: return (math.random()-0.5)*math.pow(10, pick(600)-300)
    in 3: return anyText()
    in 4: if len(made)>0 then return made[pick(len(made))] end
  end;
  if len(made)>30 then return pick(100) end;
  a=array.new(0, pick(3)=0);
  append(made, a);
  for i=1 to pick(6) do
    if pick(2)=0 then append(a, anyValue(made)) else a[anyText()]=anyValue(made) end
  end;
  return a
end

// `written` and `read` list the arrays that have been met, so what was one array must be one again.
function expectSame(copy, original, read, written)
  if not isarray(original) then return sim.expect(copy, original) end;
  sim.expect(array.index(read, copy), array.index(written, original));
  if array.index(written, original)>=0 then return end;
  append(read, copy);
  append(written, original);
  sim.expect(keys(copy), keys(original));
  for key in keys(original) do
    if key#null then sim.expect(copy[upper(key)]=null, original[upper(key)]=null) end
  end;
  for i=0 to len(original)-1 do expectSame(copy[i], original[i], read, written) end
end

function testValuesComeBackAsTheyWere()
  math.random(5);
  for scheme in [io.raw, io.utf8, io.utf16be] do
    values=[];
    f=io.create('values', scheme);
    for i=0 to 99 do
      append(values, anyValue([]));
      io.writem(f, values[i])
    end;
    io.close(f);
    f=io.open('values', false, scheme);
    for value in values do expectSame(io.readm(f), value, [], []) end;
    sim.expect(io.avail(f), 0);
    io.close(f)
  end
end
