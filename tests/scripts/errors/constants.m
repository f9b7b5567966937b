use math, counter
function early() ..C=2 end //! `C` is a constant
const C=1; v=1;
C++; //! declared on line 3
const C=3; //! is a constant
const v=2; //! already a variable
for C=1 to 2 do end; //! is a constant
math.pi=3; //! is a constant
version=2; //! is a constant
counter.version=2; //! only the module itself
counter.fresh=1; //! has no variable `fresh`
function local() const L=[1]; L[0]=2 end //! is a constant
