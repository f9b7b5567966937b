use counter
function poke() counter.add(10) end
