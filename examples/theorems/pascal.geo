# Pascal: the opposite sides of a hexagon in a circle meet in three points of one line.
points A, B, C, D, E, F
let k = circle(A, B, C)
given on(D, k) and on(E, k) and on(F, k)
let P = intersection(line(A, B), line(D, E))
let Q = intersection(line(B, C), line(E, F))
let R = intersection(line(C, D), line(F, A))
prove collinear(P, Q, R)
