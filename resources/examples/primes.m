// Finds the primes below 100 with a sieve. Press F5 to run it on the phone.
use array

function primes(limit)
  prime=array.create(limit, true);
  found=[];
  for n=2 to limit-1 do
    if prime[n] then
      append(found, n);
      for multiple=n*n to limit-1 by n do
        prime[multiple]=false
      end
    end
  end;
  return found
end

print "Primes below 100:";
row="";
for p in primes(100) do
  row+=str(p, 4);
  if len(row)=20 then
    print row;
    row="";
    sleep(200)
  end
end
