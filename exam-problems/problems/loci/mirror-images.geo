# The point (1, 0) is reflected in the line y = mx. Find the locus of its image.

let A = point(1, 0)
let P = reflect(A, line(y = m*x))
locus of P

# Answer: x^2 + y^2 = 1 and x != -1
# Why: The image is at twice the angle of the line on the unit circle. Only the vertical line, which has no
# slope, would give (-1, 0).
