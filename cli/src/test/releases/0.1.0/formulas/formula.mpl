All([x], Or(x < 0, x - 1 > 0, Ex([y], And(a - 2*y^2 + x = 0, y + 3 <> 0, Or(b - y > 0, 2*y - 5 > 0)))))
