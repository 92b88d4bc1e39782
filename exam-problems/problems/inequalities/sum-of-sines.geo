# Find the greatest value of sin A + sin B + sin C in a triangle.

points A, B, C
given triangle(A, B, C)
let k = sin(angle(C, A, B)) + sin(angle(A, B, C)) + sin(angle(B, C, A))
maximum of k

# Answer: k = 3*sqrt(3)/2
# Why: The sine is concave from 0 to pi, so by Jensen's inequality k <= 3 sin(pi/3).
