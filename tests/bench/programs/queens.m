// Backtracking: booleans in arrays, and calls with many arguments.
function place(row, size, columns, rising, falling)
  if row=size then return 1 end;
  found=0;
  for column=0 to size-1 do
    if not columns[column] and not rising[row+column] and not falling[row-column+size] then
      columns[column]=true; rising[row+column]=true; falling[row-column+size]=true;
      found+=place(row+1, size, columns, rising, falling);
      columns[column]=false; rising[row+column]=false; falling[row-column+size]=false
    end
  end;
  return found
end
function unmarked(count)
  marks=[];
  for i=1 to count do append(marks, false) end;
  return marks
end
print place(0, 12, unmarked(12), unmarked(24), unmarked(24))
