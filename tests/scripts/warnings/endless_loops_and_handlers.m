function endless()
  while true do
    for i=1 to 2 do break end
  end;
  return 1 //? past the statement on line 2
end
function repeating()
  do sleep(1) until false;
  return 1 //? this can never run
end
function handled(x)
  try return len(x) catch e by throw e end;
  return 1 //? this can never run
end
function fine(x)
  while true do
    try if x then break end catch e by end
  end;
  do x=false until x;
  try return len(x) catch e by end;
  return 1
end
print 1 //> 1
