# A line through (1, 2) meets the positive axes at A and B. Find the least area of OAB.

given a > 0 and b > 0
let O = point(0, 0), A = point(a, 0), B = point(0, b), P = point(1, 2)
given on(P, line(A, B))
let S = area(O, A, B)
minimum of S

# Answer: S = 4
# Why: 1 = 1/a + 2/b >= 2 sqrt(2/(ab)), so ab >= 8, with equality for a = 2 and b = 4.
