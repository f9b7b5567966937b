use ex
class Owner forward;
class Pet
  owner: Owner
  function ownerName() forward;
  function twin(other) forward
  function never() forward
end
class Owner
  name; pet: Pet
end
function Pet.ownerName() return owner.name end
function Pet.twin(other: Pet): Pet; other.owner=owner; return other end
function make() forward;
function make(): Owner return Owner() end
o: Owner=make();
o.name="Ada"; o.pet=Pet(); o.pet.owner=o;
print o.pet.twin(Pet()).ownerName(), o.pet.owner.pet.owner.name, make().name;  //> Ada Ada null
try o.pet.twin(1) catch e by ex.tag(e) end;  //> ExcNotSuchInstance
try o.pet.never() catch e by ex.tag(e) end  //> ExcForwardFunction
