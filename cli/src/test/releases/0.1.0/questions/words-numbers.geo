# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given dist(B, C) = 5 and dist(A, line(B, C)) = 12/5 and length(D - A) = 5 and length(segment(A, C)) = 3
given dist((7, 4), segment(A, B)) = 5 and dist((-3, 4), ray(A, B)) = 5 and dist((2, 4), segment(A, B)) = 4
given area(A, C, B) = 6 and signed_area(A, C, B) = -6 and area(A, B, D, C) = 12 and perimeter(triangle(A, B, C)) = 12
given circumradius(A, B, C) = 5/2 and inradius(A, C, B) = 1 and exradius(A, B, C) = 6 and power(B, k) = -9
given dist(B, k) = 1 and dist((0, 7), k) = 2 and (B - A) + (C - D) = 0
given dot(B - A, D - A) = 16 and cross(B - A, D - A) = 12 and 8^(2/3) = 4 and min(1, -2, 3) + max(1, 5) = 3
given cos(angle(A, B, C)) = 4/5 and sin(angle(C, B, A)) = 3/5 and tan(angle(A, B, C)/2) = 1/3
given cot(angle(A, B, C)) = 4/3 and sin(2*angle(A, B, C)) = 24/25 and sin(15°) = (sqrt(6) - sqrt(2))/4
given 8*cos(20°)^3 - 6*cos(20°) = 1 and 9/10 < cos(20°)
given intersections(p, k) = 2 and intersections(line(x = 5), k) = 1 and intersections(k, circle(A, 1)) = 0
let s = dist(B, C); find s
