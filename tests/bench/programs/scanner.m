// Taking text apart: the fields of a GPS sentence, cut off one by one.
function sumOfFields(line)
  sum=0;
  comma=index(line, ",");
  while comma>=0 do
    field=substr(line, 0, comma);
    if field="N" or field="E" then
      sum+=1
    elsif len(field)>0 and code(field, 0)<=57 and code(field, 0)>=48 then
      sum+=num(field)
    end;
    line=substr(line, comma+1);
    comma=index(line, ",")
  end;
  return sum
end
function scan(count)
  total=0;
  for i=1 to count do
    total+=sumOfFields("$GPGGA,"+(100000+i)+","+i%9000+",N,"+i%18000+",E,1,8,2,545,M,47,M,,")
  end;
  return total%1000003
end
print scan(200000)
