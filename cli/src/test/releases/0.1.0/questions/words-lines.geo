# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given line(B, C) = line(3*x + 4*y = 12) and line(B, C) = line(3, 4, -12) and line(B, C) = line(C, -3/4)
given parallel(D, line(A, B)) = line(C, D) and perpendicular(D, line(A, B)) = line(B, D)
given perpendicular_bisector(A, B) = line(x = 2) and altitude(C, A, B) = line(x = 0) and median(A, B, C) = line(A, D)
given bisector(B, A, C) = line(y = x) and external_bisector(B, A, C) = line(y = -x)
given bisector(B, A, (-1, 0)) = line(x = 0) and bisector(B, A, (1, 0)) = line(y = 0)
given trisector(B, A, C) = line(x = sqrt(3)*y) and trisector(C, A, B) = line(y = sqrt(3)*x)
given tangent(k, D) = line(4*x + 3*y = 25) and normal(k, D) = line(A, D) and tangent(p, (1, 1)) = line(y = 2*x - 1)
given abs(slope(tangent_from((0, -1), p))) = 2
given radical_axis(k, circle((8, 0), 5)) = line(x = 4) and reflect(line(A, D), line(x = 2)) = line(B, C)
given circle(B, C, D) = circle(x^2 + y^2 = 4*x + 3*y) and circle(A, D) = k and incircle(A, B, C) = circle((1, 1), 1)
given excircle(A, B, C) = circle((6, 6), 6) and radius(ninepoint_circle(A, B, C)) = 5/4
given reflect(k, line(B, D)) = circle((8, 0), 5) and on(B, reflect(segment(A, C), line(x = 2)))
let s = dist(B, C); find s
