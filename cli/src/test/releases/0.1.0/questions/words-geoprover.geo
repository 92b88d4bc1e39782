# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given varpoint(A, B, 2) = (8, 0) and par_point(B, A, C) = D and rotate_pi(A, B, 1/2) = (0, 4)
given line_slider(line(B, C), 8) = (8, -3) and line_slider(line(B, D), 7) = (4, 7) and circle_slider(A, B, 1) = (0, -4)
given other_cl_point(D, k, line(B, D)) = (4, -3) and other_cl_point(D, k, tangent(k, D)) = D
given other_incenter(incentre(A, B, C), B, C) = excentre(A, B, C) and circle(1, 0, 0, -25) = k
given sqrdist(B, C) = 25 and sqrdist_pl(D, line(A, B)) = 9 and circle_sqradius(k) = 25
given l2_angle(line(A, D), line(A, B)) = 3/4 and p3_angle(D, A, B) = 3/4 and angle_sum(1/2, 1/3) = 1
given trisects(-1, 1) and eq_dist(A, D, B, C) and eq_angle(B, A, D, C, D, A) and not eq_angle(B, A, D, A, D, C)
given on_bisector((1, 1), B, A, C) and on_bisector((-1, 1), B, A, C) and not on_bisector(D, B, A, C)
given is_concurrent(line(x = 1), line(x = 2), line(x = 3)) and is_concyclic(A, B, (1, 0), (2, 0))
given is_cl_tangent(k, line(x = 5)) and is_cc_tangent(k, circle(B, 1)) and is_equal(line(A, B), line(B, A))
given pappus_line(A, (1, 0), (2, 0), (0, 2), (1, 2), (2, 2)) = line(y = 1)
let s = dist(B, C); find s
