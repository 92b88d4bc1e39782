# Which region does the segment from (t, 0) to (0, 1 - t) sweep as t runs from 0 to 1?

points P
given 0 <= t <= 1
let A = point(t, 0), B = point(0, 1 - t)
given on(P, segment(A, B))
locus of P

# Answer: sqrt(x) + sqrt(y) <= 1
# Why: P = (st, (1 - s)(1 - t)) with s from 0 to 1, so sqrt(x) + sqrt(y) <= 1 by Cauchy and Schwarz, with
# equality for s = t. For fixed x = st, y falls from there to 0 as s rises to 1.
