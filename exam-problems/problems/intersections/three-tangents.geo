# From which points (2, a) can three tangents be drawn to y = x^3 - 3x?

points P, Q, R
let k = curve(y = x^3 - 3*x), A = point(2, a)
given on(P, k) and on(Q, k) and on(R, k) and P.x < Q.x < R.x
given on(A, tangent(k, P)) and on(A, tangent(k, Q)) and on(A, tangent(k, R))
condition on a

# Answer: -6 < a < 2
# Why: The tangent at x = t passes through A if a = -2t^3 + 6t^2 - 6, whose turning values are -6 and 2.
