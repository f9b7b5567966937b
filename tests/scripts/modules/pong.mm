use ping
function other() return "pong sees "+ping.name()+" and "+.greeting+mine() end
