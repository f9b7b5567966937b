class=1; this=2; is=3; super=4;
function class(is) this=is; return this end
x=class
is=x+is
print [[class, this, is]], class(super), version  //> [Array<3>] 4 1.17
