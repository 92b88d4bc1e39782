# A = (-1, 0), B = (1, 0), and C moves along y = 2. Find the locus of the orthocentre.

points C
let A = point(-1, 0), B = point(1, 0)
given on(C, line(y = 2))
let H = orthocentre(A, B, C)
locus of H

# Answer: 2*y = 1 - x^2
# Why: H is below C = (x, 2), and AH is perpendicular to BC: (x + 1)(x - 1) + 2y = 0.
