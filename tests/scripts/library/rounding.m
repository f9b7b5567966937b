use math
print math.round(1250, -2), math.round(-1250, -2), math.round(4, -1), math.round(1.005, 2); //> 1300 -1300 0 1.01
print math.round(1e300, 300), math.round(1, -1e9), math.round(0.49999999999999994) //> 1E+300 0 0
