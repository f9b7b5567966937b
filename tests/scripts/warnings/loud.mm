print "loaded"
