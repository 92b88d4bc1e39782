# Find the shortest path from (0, 1) to (4, 2) that touches the x-axis.

points P
let A = point(0, 1), B = point(4, 2)
given on(P, line(y = 0))
let s = dist(A, P) + dist(P, B)
minimum of s

# Answer: s = 5
# Says: P = (4/3, 0)
# Why: Reflect A to (0, -1). The path is no shorter than the segment from there to B, which crosses the axis at
# x = 4/3.
