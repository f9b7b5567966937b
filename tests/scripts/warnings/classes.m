class Dot
  x
  function init(x)
    x=x  //? did you mean `this.x`?
  end
  function clear()
    x=0;
    spare=1  //? never read
  end
end
d: Dot=Dot(1);
d.clear()
