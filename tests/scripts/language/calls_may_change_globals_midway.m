function swap() ..a=[7, 8]; ..i=1; ..n=100; return 5 end
a=[0, 0]; i=0; old=a;
a[i]=swap(); print old, a; //> [5,0] [7,8]
n=1; n+=swap(); print n; //> 6
n=1; if n<swap() then print "read first" end; //> read first
a=[1]; old=a; append(a, swap()); print old //> [1,5]
