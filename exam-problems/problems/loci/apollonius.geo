# Find the points that are twice as far from (0, 0) as from (3, 0).

points P
let A = point(0, 0), B = point(3, 0)
given dist(P, A) = 2*dist(P, B)
locus of P

# Answer: (x - 4)^2 + y^2 = 4
# Says: the circle with centre (4, 0) and radius 2
# Why: x^2 + y^2 = 4((x - 3)^2 + y^2); divide by 3 and complete the square.
