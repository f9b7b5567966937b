function f(a, x)
  a=[a, 2, "k":a]; x=x>1 and x<9;
  print a, x
end
f(1, 5); //> [1,2,1] true
s="b"; s="a"+s+"c"+s; print s //> abcb
