// Arrays of arrays: the game of life on a torus.
function generation(old, size)
  grid=[];
  for y=0 to size-1 do
    above=old[(y+size-1)%size]; here=old[y]; below=old[(y+1)%size]; row=[];
    for x=0 to size-1 do
      left=(x+size-1)%size; right=(x+1)%size;
      around=above[left]+above[x]+above[right]+here[left]+here[right]+below[left]+below[x]+below[right];
      if around=3 or (around=2 and here[x]=1) then append(row, 1) else append(row, 0) end
    end;
    append(grid, row)
  end;
  return grid
end
function play(size, generations)
  grid=[]; seed=1;
  for y=1 to size do
    row=[];
    for x=1 to size do seed=seed*75%65537; append(row, seed%2) end;
    append(grid, row)
  end;
  for i=1 to generations do grid=generation(grid, size) end;
  alive=0;
  for row in grid do
    for cell in row do alive+=cell end
  end;
  return alive
end
print play(64, 1000)
