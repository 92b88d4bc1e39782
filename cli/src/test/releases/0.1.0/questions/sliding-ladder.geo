# A ladder of length 2 slides with its ends on the two positive half-axes. Find the locus of its middle.

given a >= 0 and b >= 0
let A = point(a, 0), B = point(0, b)
given dist(A, B) = 2
let M = midpoint(A, B)
locus of M
