# One of four towns lies inside the triangle of the others. Where is the sum of the distances to them least?

points P
let A = point(0, 0), B = point(7, 1), C = point(2, 6), D = point(3, 2)
let s = dist(P, A) + dist(P, B) + dist(P, C) + dist(P, D)
minimum of s

# Answer: s = sqrt(13) + 2*sqrt(17)
# Says: P = (3, 2)
# Why: The unit vectors from D to A, B and C add up to a vector shorter than 1. So a step away from D costs more in
# PD than it saves in the other three, and a convex function has no other minimum.
