local function serve(requests,room)
  local cache,ring,next,hits,seed={},{},0,0,1
  for i=1,requests do
    seed=seed*75%65537
    local key="cell"..seed%5000
    if cache[key]~=nil then
      hits=hits+1
    else
      if ring[next+1]~=nil then cache[ring[next+1]]=nil end
      cache[key]=i; ring[next+1]=key; next=(next+1)%room
    end
  end
  return hits
end
print(serve(2000000,2000))
