function nap(a) b=a+"!"; sleep(1000); return b end
f=&sleep;
print date(), nap("a"), f(61000), date() //> 2000-01-01 00:00:00 a! null 2000-01-01 00:01:02
