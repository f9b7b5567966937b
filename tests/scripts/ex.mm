// Shared by the test scripts.
function tag(e) print substr(e, 0, index(e, ":")) end
