n="global";
function len2(x) return "function" end
function only() return "function" end
class Box
  n; callback
  function init() n="field" end
  function len() return "method" end
  function len2(x) return "method" end
  function names(callback) local="local"; return [n, ..n, callback, this.callback, local] end
  function calls() return [len(), .len("abc"), len2(1), ..len2(1), only(), upper("b"), below()] end
  function below() return "below" end
  function apply(x) return callback(x)+this.callback(x) end
  function loop() for n=1 to 3 do end; first=n; for n in [7] do end; try throw n+1 catch n by end; return [first, n] end
  function me() return this end
end
b: Box=Box();
print b.names("parameter");  //> [field,global,parameter,null,local]
print b.calls();  //> [method,3,method,function,function,B,below]
b.callback=&upper;
print b.apply("a"), b.callback("c"), b.loop(), b.me()=b  //> AA C [4,8] true
