# Extend each median to the circumcircle, and join that point to the meeting of the tangents at
# the other two vertices. The three lines meet in the Exeter point, which is on the Euler line.
points A, B, C
given triangle(A, B, C)
let k = circumcircle(A, B, C)
let a = line(intersection(tangent(k, B), tangent(k, C)), other_intersection(median(A, B, C), k, A))
let b = line(intersection(tangent(k, C), tangent(k, A)), other_intersection(median(B, C, A), k, B))
let c = line(intersection(tangent(k, A), tangent(k, B)), other_intersection(median(C, A, B), k, C))
let X = intersection(a, b)
prove on(X, c) and collinear(X, centre(k), centroid(A, B, C))
