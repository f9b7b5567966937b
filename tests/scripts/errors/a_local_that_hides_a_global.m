total=0;
function add(n)
  total+=n //! did you mean `..total`?
end
add(1)
