# Thales: a diameter is seen at a right angle from every point of its circle.
points A, B, C
let M = midpoint(A, B)
given dist(M, C) = dist(M, A)
prove dot(A - C, B - C) = 0
