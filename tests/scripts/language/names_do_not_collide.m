use array, math as math
function twice(x) return 2*x end
function label(array, len, twice)
  str="#";
  return str+str(len(array.copy(array))+len)+twice(1)
end
function apply(twice) return twice(4) end
print label([1, 2], 5, "text"), apply(&math.sqrt), apply(0)
//> #72 2 8
