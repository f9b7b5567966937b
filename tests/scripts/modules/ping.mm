function name() return "ping" end
use pong
print pong.other()
