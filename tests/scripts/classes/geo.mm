// Shared by the tests of classes.
class Place
  lat lon
  function init(lat, lon=0) this.lat=lat; this.lon=lon end
  function north(by_) lat+=by_; return this end
end
home: Place=Place(47, 8);
function copy(p: Place): Place return Place(p.lat, p.lon) end
