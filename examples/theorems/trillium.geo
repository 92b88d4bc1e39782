# The incentre is as far from the midpoint M of the arc BC as B is. The figure says which of the two arcs is meant.
points A, B, C
given triangle(A, B, C)
let I = incentre(A, B, C)
let M = intersection(perpendicular_bisector(B, C), circumcircle(A, B, C))
figure A = (1, 3), B = (0, 0), C = (4, 0), M = (2, -1.2)
prove dist(M, I) = dist(M, B)
