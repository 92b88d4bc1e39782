# Which lines y = mx + c touch both y = x^2 and y = -(x - 2)^2?

let l = line(y = m*x + c)
given tangent(l, curve(y = x^2)) and tangent(l, curve(y = -(x - 2)^2))
find m, c
