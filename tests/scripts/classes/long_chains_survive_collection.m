class Link
  next: Link; text
  function init(next: Link, n) this.next=next; text="n"+n end
  function depth() if next=null then return 1 end; return 1+next.depth() end
end
head: Link=null;
for i=1 to 500 do head=Link(head, i) end;
print head.depth(), head.next.next.text;  //> 500 n498
head.next=head;
print head  //> Link(next=Link(...),text=n500)
