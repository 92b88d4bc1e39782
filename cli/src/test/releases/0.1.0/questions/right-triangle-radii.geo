# Find the greatest ratio of the inradius to the circumradius in a right triangle.

points A, B, C
given triangle(A, B, C) and angle(A, C, B) = 90°
let k = inradius(A, B, C) / circumradius(A, B, C)
maximum of k
