# From which points is the segment from (-1, 0) to (1, 0) seen under 45 degrees?

points P
let A = point(-1, 0), B = point(1, 0)
given angle(A, P, B) = 45°
locus of P

# Answer: x^2 + (abs(y) - 1)^2 = 2 and y != 0
# Why: By the inscribed angle theorem, the longer arcs on AB of the circles with centres (0, 1) and (0, -1),
# without their ends.
