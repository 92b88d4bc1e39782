# Find the points that are twice as far from (0, 0) as from (3, 0).

points P
let A = point(0, 0), B = point(3, 0)
given dist(P, A) = 2*dist(P, B)
locus of P
