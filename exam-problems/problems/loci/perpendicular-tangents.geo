# Two tangents of y = x^2 are perpendicular. Where can they meet?

points P, Q
let k = curve(y = x^2)
given on(P, k) and on(Q, k)
let l = tangent(k, P), m = tangent(k, Q)
given perpendicular(l, m)
let R = intersection(l, m)
locus of R

# Answer: y = -1/4
# Why: The tangents at x = s and x = t meet at ((s + t)/2, st), and 4st = -1. The sum s - 1/(4s) takes every
# value.
