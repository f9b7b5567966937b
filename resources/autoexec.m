// The commands of the interactive shell, which runs this file before its first
// prompt. An autoexec.m in system.docdir is run in its place.
use files, io, time, try proc

function cp(src, dst, recursive=false) /r:recursive
  return files.copy(src, dst, recursive)
end

function mv(src, dst, recursive=false) /r:recursive
  return files.move(src, dst, recursive)
end

function del(pattern, recursive=false) /r:recursive
  return files.delete(pattern, recursive)
end

function ren(old, new) files.rename(old, new) end

function md(path, all=false) /a:all
  files.mkdir(path, all)
end

function rd(path, recursive=false) /r:recursive
  return files.rmdir(path, recursive)
end

function edit(name) files.edit(name) end

function send(name, subject=null) files.send(name, subject) end

function exit() proc.stop() end

function run(script, show=false) /s:show
  proc.run(script);
  if show then proc.show(script) end
end

// The attributes, the time of today's changes or else the date, and the size.
function _details(path)
  bits=files.attr(path);
  text="";
  for flag in [[files.ro, "r"], [files.hidden, "h"]] do
    if bits & flag[0] # 0 then text+=flag[1] else text+="-" end
  end;
  changed=time.str(files.time(path), "YYYY-MM-DD hh:mm:ss");
  if substr(changed, 0, 10)=substr(date(), 0, 10) then
    text+=" "+substr(changed, 11)
  else
    text+=" "+substr(changed, 2, 8)
  end;
  if bits & files.dir # 0 then return text+"    <dir>" end;
  return text+" "+str(files.size(path), 8, 0)
end

// `folder` is empty or ends in a separator. `mask` has the attributes that hide an entry.
function _list(folder, pattern, recursive, long, mask, modified)
  for name in files.scan(folder+pattern, 0, mask) do
    path=folder+name;
    if modified=0 or time.get()-files.time(path)<=modified then
      shown=path;
      if files.attr(path) & files.dir # 0 then shown+="\\" end;
      if long then print _details(path), shown else print shown end
    end
  end;
  if recursive then
    for name in files.scan(folder+"*", files.dir, files.dir | mask) do
      _list(folder+name+"\\", pattern, true, long, mask, modified)
    end
  end
end

function dir(pattern="*", recursive=false, long=false, hidden=false, modified=0) /h:hidden /l:long /m:modified /r:recursive
  path=replace(pattern, "/", "\\");
  cut=rindex(path, "\\")+1;
  if cut=0 then cut=index(path, ":")+1 end;
  folder=substr(path, 0, cut);
  name=substr(path, cut);
  if name="" then
    name="*"
  elsif index(name, "*")<0 and index(name, "?")<0 and files.exists(path) and files.attr(path) & files.dir # 0 then
    folder=path+"\\";
    name="*"
  end;
  mask=files.hidden | files.sys;
  if hidden then mask=0 end;
  _list(folder, name, recursive, long, mask, modified)
end

function type(file, utf16=false, tail=false) /u:utf16 /t:tail
  f=io.open(file);
  if tail=true then tail=300 end;
  start=0;
  if isnum(tail) and tail<io.size(f) then start=io.size(f)-tail end;
  if utf16 then
    io.ces(f, io.utf16le);
    start+=start%2
  end;
  io.seek(f, start);
  last="\n";
  text=io.read(f, 4096);
  if text#null and index(text, "\ufeff")=0 then text=substr(text, 1) end;
  while text#null do
    io.write(io.stdout, text);
    if text#"" then last=substr(text, len(text)-1) end;
    text=io.read(f, 4096)
  end;
  io.close(f);
  if last#"\n" and last#"\r" then print end
end
