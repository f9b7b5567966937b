local function place(row,size,columns,rising,falling)
  if row==size then return 1 end
  local found=0
  for column=1,size do
    if not columns[column] and not rising[row+column] and not falling[row-column+size+1] then
      columns[column]=true; rising[row+column]=true; falling[row-column+size+1]=true
      found=found+place(row+1,size,columns,rising,falling)
      columns[column]=false; rising[row+column]=false; falling[row-column+size+1]=false
    end
  end
  return found
end
local function unmarked(count)
  local marks={}
  for i=1,count do marks[i]=false end
  return marks
end
print(place(0,12,unmarked(12),unmarked(24),unmarked(24)))
