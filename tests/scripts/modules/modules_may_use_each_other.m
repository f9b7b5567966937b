greeting="hi";
function mine() return "!" end
use ping, pong //> pong sees ping and hi!
