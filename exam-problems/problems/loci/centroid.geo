# A triangle has the vertices (0, 0) and (6, 0), and a right angle at the third. Find the locus of its centroid.

points C
let A = point(0, 0), B = point(6, 0)
given triangle(A, B, C) and perpendicular(line(C, A), line(C, B))
let G = centroid(A, B, C)
locus of G

# Answer: (x - 3)^2 + y^2 = 1 and y != 0
# Why: C runs over the circle with diameter AB, without A and B. G is a third of the way from its centre to C.
