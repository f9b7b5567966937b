local find,sub,byte=string.find,string.sub,string.byte
local function sumOfFields(line)
  local sum=0
  local comma=find(line,",",1,true)
  while comma do
    local field=sub(line,1,comma-1)
    if field=="N" or field=="E" then
      sum=sum+1
    elseif #field>0 and byte(field)<=57 and byte(field)>=48 then
      sum=sum+tonumber(field)
    end
    line=sub(line,comma+1)
    comma=find(line,",",1,true)
  end
  return sum
end
local function scan(count)
  local total=0
  for i=1,count do
    total=total+sumOfFields("$GPGGA,"..(100000+i)..","..i%9000 ..",N,"..i%18000 ..",E,1,8,2,545,M,47,M,,")
  end
  return total%1000003
end
print(scan(200000))
