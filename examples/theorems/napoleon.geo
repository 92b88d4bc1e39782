# The centres of equilateral triangles on the sides of a triangle form an equilateral triangle.
points A, B, C
given triangle(A, B, C)
let P = centroid(B, C, rotate(B, C, pi/3))
let Q = centroid(C, A, rotate(C, A, pi/3))
let R = centroid(A, B, rotate(A, B, pi/3))
prove dist(P, Q) = dist(Q, R) and dist(Q, R) = dist(R, P)
