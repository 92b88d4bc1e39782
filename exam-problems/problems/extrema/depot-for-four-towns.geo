# Four towns are the corners of a convex quadrilateral. Where is the sum of the distances to them least?

points P
let A = point(0, 0), B = point(5, 1), C = point(4, 6), D = point(-1, 3)
let s = dist(P, A) + dist(P, B) + dist(P, C) + dist(P, D)
minimum of s

# Answer: s = 2*sqrt(13) + 2*sqrt(10)
# Says: P = (16/11, 24/11)
# Why: PA + PC is at least AC, and PB + PD at least BD. Both are equalities where the diagonals cross.
