# Find the least value of the sum of the squares of a triangle's sides, divided by its area.

points A, B, C
given triangle(A, B, C)
let k = (dist(A, B)^2 + dist(B, C)^2 + dist(C, A)^2) / area(A, B, C)
minimum of k

# Answer: k = 4*sqrt(3)
# Why: a^2 + b^2 + c^2 - 4 sqrt(3) S = 2(a^2 + b^2) - 4ab sin(C + 30°) >= 2(a - b)^2, with equality in the
# equilateral triangle.
