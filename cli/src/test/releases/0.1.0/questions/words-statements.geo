# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given on(B, segment(A, B)) and not on(B, segment(A, A)) and not between(A, B, B) and between(A, (1, 0), B)
given not on((-1, 0), ray(A, B)) and on((2, 3/2), polygon(A, B, C)) and not on(D, polygon(A, B, C))
given collinear(A, A, B) and not collinear(A, A, B, C) and distinct(A, B, C) and not distinct(A, B, A)
given parallel(A, B, C, D) and parallel(line(A, B), line(B, A)) and perpendicular(A, B, B, D)
given concurrent(line(A, D), line(B, C), line(x = 2)) and concyclic(A, B, C, D) and not concyclic(A, B, C, (1, 1))
given tangent(line(x = 5), k) and not tangent(segment((5, 1), (5, 2)), k) and tangent(p, circle((0, 1), 1))
given internally_tangent(k, circle(B, 1)) and not externally_tangent(k, circle(B, 1))
given externally_tangent(k, circle((6, 0), 1)) and meet(p, k) and not meet(segment(A, B), k)
given same_side(C, D, line(A, B)) and opposite_sides(A, D, line(B, C)) and not same_side(A, D, line(A, B))
given inside(B, k) and not inside(D, k) and not outside(D, k) and inside((1, 1), A, C, B) and outside(D, A, B, C)
given anticlockwise(A, B, C) and clockwise(A, C, B) and convex(A, B, D, C) and not convex(A, B, C, D)
given not acute(A, B, C) and not obtuse(A, B, C) and obtuse(A, B, (5, 1)) and not obtuse(A, B, (5, 0))
given rectangle(A, B, D, C) and not square(A, B, D, C) and equilateral(A, B, rotate(B, A, 60°))
given isosceles((0, 4), B, A) and not isosceles(A, B, C) and not isosceles(A, (2, 0), B)
given forall P: on(P, segment(B, C)) -> dist(P, A) <= 4
let s = dist(B, C); find s
