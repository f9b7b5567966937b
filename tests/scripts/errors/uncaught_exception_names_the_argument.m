print "before"; //> before
print substr("abc", 7) //! argument `start` of `substr` is the number 7, but must be from 0 to 3
