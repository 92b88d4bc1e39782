# P moves on the circle with centre (3, 4) and radius 2. With A = (-1, 0) and B = (1, 0), what can PA^2 + PB^2
# be?

points P
let A = point(-1, 0), B = point(1, 0)
given on(P, circle(point(3, 4), 2))
let s = dist(P, A)^2 + dist(P, B)^2
range of s

# Answer: 20 <= s <= 100
# Why: s = 2 OP^2 + 2, and OP runs from 5 - 2 to 5 + 2.
