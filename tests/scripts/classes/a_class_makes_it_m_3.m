print version, [[1, 2]];  //> 3 [[...2]]
class Later end
