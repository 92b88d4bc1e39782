# P moves along x = 1, and Q lies on the ray OP with OP*OQ = 1. Find the locus of Q.

points P, Q
let O = point(0, 0)
given P.x = 1 and on(Q, ray(O, P)) and dist(O, P)*dist(O, Q) = 1
locus of Q

# Answer: x^2 + y^2 = x and x != 0
# Why: P = Q/(x^2 + y^2), so its first coordinate is 1 where x = x^2 + y^2 and Q is not O.
