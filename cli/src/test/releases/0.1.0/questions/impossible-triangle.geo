# Find the area of a triangle with sides 1, 2 and 4.

points A, B, C
given dist(A, B) = 1 and dist(B, C) = 2 and dist(C, A) = 4
let S = area(A, B, C)
find S
