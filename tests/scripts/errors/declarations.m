use math, array as math //! already stands for the module `math`
function f(a, b=1) end
function f() end //! the first is on line 2
function g(a) forward
function g(a, b) end //! takes 1 argument
function h(a=1, b) end //! `b` needs a default
function i(a, a) end //! two parameters named `a`
function j(a) /x:a end //! no optional parameter
function k(a, b=a) end //! `a` is never assigned
f(); //! `f` takes 1 or 2 arguments, not 0
index("a"); //! takes 2 to 4 arguments, not 1
break //! only inside a loop
