# A convex quadrilateral with sides 1, 2, 3 and 4, in that order, is inscribed in a circle. Find its area.

points A, B, C, D
given convex(A, B, C, D) and concyclic(A, B, C, D)
given dist(A, B) = 1 and dist(B, C) = 2 and dist(C, D) = 3 and dist(D, A) = 4
let S = area(A, B, C, D)
find S

# Answer: S = 2*sqrt(6)
# Why: Brahmagupta's formula with semiperimeter 5: S^2 = 4*3*2*1.
