// Whole numbers: remainders, and branches that are hard to predict.
function longest(limit)
  best=0;
  for start=1 to limit do
    n=start; steps=0;
    while n#1 do
      if n%2=0 then n=n/2 else n=3*n+1 end;
      steps++
    end;
    if steps>best then best=steps end
  end;
  return best
end
print longest(200000)
