class Account
  owner balance;
  log;
  function init(owner, balance=10);
    this.owner=owner; this.balance=balance; log=[]
  end
  function pay(amount) balance-=amount; append(log, amount) end
  function isBroke() return balance<=0 end
end;
a: Account=Account("Ada");
a.pay(4); a.balance++; a.log[0]+=1;
print a, a.isBroke(), a.log;  //> Account(owner=Ada,balance=7,log=[...1]) false [5]
print [a], "is "+Account("Bo", a);  //> [Account(...)] is Account(owner=Bo,balance=Account(...),log=[...0])
class Empty end
class Blank x end
print Empty(), Blank(), str(Blank());  //> Empty() Blank(x=null) Blank(x=null)
b=a;
print a=b, a#b, Empty()=Empty(), equal([a], [b]), equal(Blank(), Blank());  //> true false false true false
print isarray(a), isnative(a), isnum(a), isstr(a), a=null  //> false false false false false
