# A ladder of length 1 slides with its ends on the two positive half-axes. Which region does it sweep?

points P
given a >= 0 and b >= 0 and a^2 + b^2 = 1
let A = point(a, 0), B = point(0, b)
given on(P, segment(A, B))
locus of P

# Answer: x >= 0 and y >= 0 and (1 - x^2 - y^2)^3 >= 27*x^2*y^2
# Why: The least value of x/cos t + y/sin t is (x^(2/3) + y^(2/3))^(3/2), and must be at most 1. For u, v >= 0,
# u + v <= 1 is the same as 1 - u^3 - v^3 >= 3uv; cube that.
