# False: the Napoleon point is not on the Euler line.
points A, B, C
given triangle(A, B, C)
let P = centroid(B, C, rotate(B, C, pi/3))
let Q = centroid(C, A, rotate(C, A, pi/3))
let R = centroid(A, B, rotate(A, B, pi/3))
let N = intersection(line(A, P), line(B, Q))
prove collinear(N, centroid(A, B, C), circumcentre(A, B, C))
