function check(n)
  if n<1 or n>=1 or n=n or 1<=n then print "wrong" end;
  print n<1, n>=1, n#n, -n, n+1, n|0, isnum(n)
end
check(0/0) //> false false true NaN NaN 0 true
