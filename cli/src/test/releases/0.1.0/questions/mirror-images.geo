# The point (1, 0) is reflected in the line y = mx. Find the locus of its image.

let A = point(1, 0)
let P = reflect(A, line(y = m*x))
locus of P
