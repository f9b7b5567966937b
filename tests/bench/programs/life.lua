local function generation(old,size)
  local grid={}
  for y=1,size do
    local above,here,below,row=old[(y+size-2)%size+1],old[y],old[y%size+1],{}
    for x=1,size do
      local left,right=(x+size-2)%size+1,x%size+1
      local around=above[left]+above[x]+above[right]+here[left]+here[right]+below[left]+below[x]+below[right]
      if around==3 or (around==2 and here[x]==1) then row[x]=1 else row[x]=0 end
    end
    grid[y]=row
  end
  return grid
end
local function play(size,generations)
  local grid,seed={},1
  for y=1,size do
    local row={}
    for x=1,size do seed=seed*75%65537; row[x]=seed%2 end
    grid[y]=row
  end
  for i=1,generations do grid=generation(grid,size) end
  local alive=0
  for y=1,size do
    for x=1,size do alive=alive+grid[y][x] end
  end
  return alive
end
print(play(64,1000))
