function probe(x) ..asked+=x; return x end
asked="";
for v in [2, "2", null, 9] do
  case v
    in probe(1), probe(2), probe(3): print "small"
    in "2": print "text";
    in null:
    else print "other"
  end
end;
print asked
//> small
//> text
//> other
//> 12123123123
