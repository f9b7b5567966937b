// Arrays go through seeded changes beside models: plain lists of [key, value] that are only appended to and read.
use array, math

function pick(count) return math.floor(math.random()*count) end

function anyKey()
  names=['x', 'y', 'z', 'X'];
  if pick(2)=0 then return names[pick(4)] end;
  return 'k'+pick(24)
end

function placeOf(model, key)
  for i=0 to len(model)-1 do
    if model[i][0]=key then return i end
  end;
  return -1
end

function spliced(model, start, count, added)
  result=[];
  for i=0 to start-1 do append(result, model[i]) end;
  for entry in added do append(result, entry) end;
  for i=start+count to len(model)-1 do append(result, model[i]) end;
  return result
end

function withKey(model, key, value)
  at=placeOf(model, key);
  if at<0 then return spliced(model, len(model), 0, [[key, value]]) end;
  return spliced(model, at, 1, [[key, value]])
end

function sorted(model)
  result=[];
  for entry in model do
    at=len(result);
    while at>0 and result[at-1][1]>entry[1] do at-- end;
    result=spliced(result, at, 0, [entry])
  end;
  return result
end

function joined(model, other)
  for entry in other do
    at=placeOf(model, entry[0]);
    if entry[0]#null and at>=0 then model=spliced(model, at, 1, [[null, model[at][1]]]) end;
    model=spliced(model, len(model), 0, [entry])
  end;
  return model
end

// Each returns an array with its model. Records from one literal share their keys until one of them changes.
function fresh(v)
  case pick(3)
    in 0: return [['x':v, 'y':-v], [['x', v], ['y', -v]]]
    in 1: return [['y':v, 'z':1, 'x':2], [['y', v], ['z', 1], ['x', 2]]]
  end;
  return [[], []]
end

function changed(twins, other)
  a=twins[0]; model=twins[1]; v=pick(50); key=anyKey();
  at=pick(len(a)+1)*pick(2); count=pick(len(a)-at+1)%4;
  case pick(14)
    in 0: if pick(3)=0 then return fresh(v) end
    in 1: a['x']=v; model=withKey(model, 'x', v)
    in 2: append(a, v); model=spliced(model, len(model), 0, [[null, v]])
    in 3: array.insert(a, at, v, 7); model=spliced(model, at, 0, [[null, v], [null, 7]])
    in 4, 5: array.remove(a, at, count); model=spliced(model, at, count, [])
    in 6: if placeOf(model, key)>=0 then array.remove(a, key); model=spliced(model, placeOf(model, key), 1, []) end
    in 7: array.sort(a); model=sorted(model)
    in 8: a=array.copy(other[0]); model=other[1]
    in 9: if len(a)+len(other[0])<40 then a=array.concat(a, other[0]); model=joined(model, other[1]) end
    in 10: if at<len(a) then a[at]=v; model=spliced(model, at, 1, [[model[at][0], v]]) end
    else a[key]=v; model=withKey(model, key, v)
  end;
  return [a, model]
end

function valueOf(model, key)
  at=placeOf(model, key);
  if at>=0 then return model[at][1] end
end

function agree(a, model)
  names=keys(a); key=anyKey();
  same=len(a)=len(model) and a['x']=valueOf(model, 'x') and a['y']=valueOf(model, 'y') and a[key]=valueOf(model, key);
  for i=0 to len(model)-1 do
    same=same and a[i]=model[i][1] and names[i]=model[i][0] and (names[i]=null or a[names[i]]=a[i])
  end;
  return same
end

math.random(11);
all=[fresh(1), fresh(2), fresh(3)];
for step=1 to 600 do
  n=pick(3);
  all[n]=changed(all[n], all[pick(3)]);
  for twins in all do
    if not agree(twins[0], twins[1]) then throw 'step '+step+': '+keys(twins[0])+' are the keys of '+twins[0] end
  end
end;
print 'they agree' //> they agree
