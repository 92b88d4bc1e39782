# Every given is true, so there is a figure.
let A = (0, 0), B = (4, 0), C = (0, 3), D = (4, 3)
let k = circle(A, 5), p = curve(y = x^2)
given angle(B, A, C) = 90° and angle(A, B, C) < pi/4 and angle(A, B, C) < angle(A, C, B)
given angle(B, A, C) + angle(A, B, C) + angle(A, C, B) = pi
given 5*angle(B, A, C) != angle(A, B, D) and 5*angle(B, A, C) > 2*pi and 4*angle(B, A, C) = 2*pi
given angle(B, A, (-1, 0)) = pi and angle(B, A, (1, 0)) = 0 and angle(B, A, (-1, 1)) = 3*angle(B, A, (1, 1))
given angle(line(A, B), line(y = -x)) = 45 deg and angle(B - A, (-1, 1) - A) = degrees(135)
let s = dist(B, C); find s
