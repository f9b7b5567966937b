function shared(n) a=[]; for i=1 to n do a=[a, a] end; return a end
print equal(shared(200), shared(200)), equal(shared(200), shared(199)) //> true false
