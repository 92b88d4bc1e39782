# A ladder of length 2 slides with its ends on the two positive half-axes. Find the locus of its middle.

given a >= 0 and b >= 0
let A = point(a, 0), B = point(0, b)
given dist(A, B) = 2
let M = midpoint(A, B)
locus of M

# Answer: x^2 + y^2 = 1 and x >= 0 and y >= 0
# Why: M = (a/2, b/2) and a^2 + b^2 = 4.
