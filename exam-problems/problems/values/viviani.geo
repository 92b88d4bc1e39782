# A point lies inside an equilateral triangle of side 2. Find the sum of its distances from the sides.

points A, B, C, P
given equilateral(A, B, C) and dist(A, B) = 2 and inside(P, A, B, C)
let s = dist(P, line(A, B)) + dist(P, line(B, C)) + dist(P, line(C, A))
find s

# Answer: s = sqrt(3)
# Why: The triangles PAB, PBC and PCA have base 2, so their areas add up to s, and the whole has area sqrt(3).
