a=1;
if a!=2 then end; //! m writes `#` for not equal
if a==2 then end; //! m writes `=` for equal
if true&&true then end; //! m writes `and`
if true||true then end; //! m writes `or`
if a=1 then a=2 elseif a=2 then a=3 end; //! m writes `elsif`
a={1}; //! m has no braces
a*=2; //! `x=x*y`
a=.5; //! write `0.5`
a=nil; //! m writes `null`
for i=1 to 9 step 2 do end; //! m writes `by`
# a remark //! a comment starts with `//`
print “a” //! plain quotes
