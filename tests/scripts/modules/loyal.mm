use faulty
function ask() return faulty.half() end
