# A triangle is inscribed in a circle of radius 1. Two of its angles have tangents m and n, both at least 3.
# Express its area in terms of m and n.

points A, B, C
given triangle(A, B, C)
given circumradius(A, B, C) = 1
given m = tan(angle(B, A, C)) and m >= 3
given n = tan(angle(C, B, A)) and n >= 3
let S = area(A, B, C)
find S in terms of m, n

# Answer: m >= 3 and n >= 3 and S = 2*m*n*(m + n)/((m^2 + 1)*(n^2 + 1))
# Says: S = 2*m*n*(m + n) / ((m^2 + 1)*(n^2 + 1))  for m >= 3 and n >= 3
# Why: S = 2 R^2 sin A sin B sin(A + B). With w = sqrt((m^2 + 1)(n^2 + 1)), sin A sin B = mn/w and sin(A + B) =
# (m + n)/w. Any two acute angles belong to a triangle.
