# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given midpoint(B, C) = (2, 3/2) and centroid(A, B, C) = (4/3, 1) and midpoint(segment(A, B)).x = 2
given divide(A, B, 1, 3) = (1, 0) and divide(A, B, 2, -1) = (8, 0) and (A + 3*B)/4 = (3, 0)
given circumcentre(B, C, A) = (2, 3/2) and orthocentre(B, C, A) = A and ninepoint_centre(A, B, C) = (1, 3/4)
given circumcentre((1, 1), (5, 1), (2, 4)) = (3, 2) and orthocentre((1, 1), (5, 1), (2, 4)) = (2, 2)
given incentre(A, B, C) = (1, 1) and excentre(A, B, C) = (6, 6) and centre(k) = A
given intersection(line(A, D), line(B, C)) = (2, 3/2) and intersection(line(B, D), segment(C, D)) = D
given foot(A, line(B, C)) = (36/25, 48/25) and foot(D, A, B) = B and invert(B, k) = (25/4, 0)
given reflect(D, line(A, B)) = (4, -3) and reflect(A, B) = (8, 0) and B + vector(A, C) = D
given rotate(B, A, 90°) = (0, 4) and rotate(B, A, -pi/3) = (2, -2*sqrt(3))
given rotate(B, A, 72°).x = sqrt(5) - 1
given abs(intersection(line(B, D), k).y) = 3 and intersection(ray(B, D), k) = D
given intersection(k, circle((8, 0), 5)).x = 4 and abs(intersection(p, line(y = 4)).x) = 2
given other_intersection(line(C, D), k, D) = (-4, 3) and other_intersection(k, circle((8, 0), 5), D) = (4, -3)
given other_intersection(p, line(y = x), A) = (1, 1) and dist(point_on(k), A) = 5
let s = dist(B, C); find s
