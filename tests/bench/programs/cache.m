// Keys that come and go: a cache that forgets its oldest entry.
use array
function serve(requests, room)
  cache=[]; ring=array.create(room, null); next=0; hits=0; seed=1;
  for i=1 to requests do
    seed=seed*75%65537;
    key="cell"+seed%5000;
    if cache[key]#null then
      hits+=1
    else
      if ring[next]#null then array.remove(cache, ring[next]) end;
      cache[key]=i; ring[next]=key; next=(next+1)%room
    end
  end;
  return hits
end
print serve(2000000, 2000)
