# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given projection(D, A, B) = B and center(k) = A and reflection(A, B) = (8, 0) and rotation(B, A, 90°) = (0, 4)
given circumcenter(A, B, C) = (2, 3/2) and orthocenter(A, B, C) = A and incenter(A, B, C) = (1, 1) and point(4, 0) = B
given ninepoint_center(A, B, C) = (1, 3/4) and excenter(A, B, C) = (6, 6) and distance(B, C) = 5 and MidPoint(A, B).y = 0
given parallel_line(D, line(A, B)) = line(C, D) and perpendicular_line(D, line(A, B)) = line(B, D)
given angle_bisector(B, A, C) = line(y = x) and tangent_at(k, D) = line(4*x + 3*y = 25) and normal_at(k, D) = line(A, D)
given meets(p, k) and intersects(p, k) and counterclockwise(A, B, C) and parallelogram(A, B, D, C)
given on(B, region(x^2 + y^2 <= 17)) and on(D, circumcircle(A, B, C)) and (exists P: on(P, k) and P.x = 5)
given pp_line(A, B) = line(y = 0) and par_line(D, line(A, B)) = line(C, D) and ortho_line(D, line(A, B)) = line(B, D)
given p_bisector(A, B) = line(x = 2) and sym_line(line(A, D), line(x = 2)) = line(B, C) and fixedpoint(A, B, 2) = (8, 0)
given intersection_point(line(A, B), line(B, D)) = B and pedalpoint(D, line(A, B)) = B and sym_point(D, line(A, B)) = (4, -3)
given csym_point(A, B) = (8, 0) and circle_center(k) = A and p9_center(A, B, C) = (1, 3/4) and pc_circle(A, D) = k
given on_circle(D, p3_circle(A, B, C)) and circle_sradius(p9_circle(A, B, C)) = 25/16 and triangle_area(A, B, C) = 6
given other_cc_point(D, k, circle((8, 0), 5)) = (4, -3) and dreiteilung(-1, 1) and is_collinear(A, B, (1, 0))
given is_parallel(line(A, B), line(C, D)) and is_orthogonal(line(A, B), line(A, C)) and on_line(B, line(B, C))
let s = dist(B, C); find s
