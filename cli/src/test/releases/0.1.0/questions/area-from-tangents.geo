# A triangle is inscribed in a circle of radius 1. Two of its angles have tangents m and n, both at least 3.
# Express its area in terms of m and n.

points A, B, C
given triangle(A, B, C)
given circumradius(A, B, C) = 1
given m = tan(angle(B, A, C)) and m >= 3
given n = tan(angle(C, B, A)) and n >= 3
let S = area(A, B, C)
find S in terms of m, n
