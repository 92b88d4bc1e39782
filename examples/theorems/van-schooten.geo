# Van Schooten's theorem. On the circumcircle of an equilateral triangle, a point's distance from the far vertex is the
# sum of its distances from the other two. The figure says that the far vertex is C.
points A, B
let C = rotate(B, A, 60 deg)
let P = point_on(circumcircle(A, B, C))
figure A = (0, 0), B = (4, 0), C = (2, 3.5), P = (2.8, -1)
prove dist(P, C) = dist(P, A) + dist(P, B)
