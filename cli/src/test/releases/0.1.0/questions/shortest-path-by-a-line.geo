# Find the shortest path from (0, 1) to (4, 2) that touches the x-axis.

points P
let A = point(0, 1), B = point(4, 2)
given on(P, line(y = 0))
let s = dist(A, P) + dist(P, B)
minimum of s
