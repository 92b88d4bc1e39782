# Find the greatest ratio of the inradius to the circumradius in a right triangle.

points A, B, C
given triangle(A, B, C) and angle(A, C, B) = 90°
let k = inradius(A, B, C) / circumradius(A, B, C)
maximum of k

# Answer: k = sqrt(2) - 1
# Why: r = (a + b - c)/2 and R = c/2, and a + b <= sqrt(2) c with equality for a = b.
