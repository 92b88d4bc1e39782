# Which lines y = mx + c touch both y = x^2 and y = -(x - 2)^2?

let l = line(y = m*x + c)
given tangent(l, curve(y = x^2)) and tangent(l, curve(y = -(x - 2)^2))
find m, c

# Answer: (m = 0 and c = 0) or (m = 4 and c = -4)
# Why: The two discriminants give m^2 + 4c = 0 and (m - 4)^2 = 16 + 4c, so m(m - 4) = 0.
