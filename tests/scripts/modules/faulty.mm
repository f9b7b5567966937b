function half() return 1 end
use loyal
x=;
