load_package redlog;
rlset ofsf;
off nat;
rlqe(all({x}, x < 0 or x - 1 > 0 or (ex({y}, a - 2*y^2 + x = 0 and y + 3 <> 0 and (b - y > 0 or 2*y - 5 > 0)))));
end;
