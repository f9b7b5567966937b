use array
total=1; handler=&len;
function f() return total end //! did you mean `..total`?
function g() return handler([]) end //! did you mean `..handler`?
print totl; //! did you mean `total`?
print math.pi; //! add `use math`
print sqrt(2); //! did you mean `math.sqrt`?
print array.srot([]); //! did you mean `array.sort`?
print total.x; //! an element is written `total["x"]`
print date; //! it is a function
print later(); //! `function later(...) forward`
function later() end
use arary //! did you mean `array`?
use nowhere //! no `nowhere.mm` or `nowhere.m`
