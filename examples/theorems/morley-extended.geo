# Morley's theorem, built backwards as Messerschmidt does. Tripling the angles of ABD at A and B
# gives C, and a third of the angle at C is then 60 degrees less the other two thirds.
points A, B, D
let AF = reflect(line(A, B), line(A, D))
let BE = reflect(line(B, A), line(B, D))
let C = intersection(reflect(line(A, D), AF), reflect(line(B, D), BE))
points F, E
given on(F, AF)
given p3_angle(F, C, A) = angle_sum(sqrt(3), -angle_sum(p3_angle(D, A, B), p3_angle(A, B, D)))
given on(E, BE) and on(E, reflect(line(C, A), line(C, F)))
prove dist(D, E) = dist(E, F) and dist(D, E) = dist(D, F)
