# The formula for tan(3x) gives each angle three trisectors, not one. Of the 27 triangles
# that they make, 18 are equilateral.
points A, B, C
given triangle(A, B, C)
given trisects(p3_angle(B, A, C), r)
given trisects(p3_angle(C, B, A), s)
given trisects(p3_angle(A, C, B), t)
points D, E, F
given p3_angle(B, A, D) = r and p3_angle(D, B, A) = s
given p3_angle(C, B, E) = s and p3_angle(E, C, B) = t
given p3_angle(A, C, F) = t and p3_angle(F, A, C) = r
prove dist(D, E) = dist(E, F) and dist(D, E) = dist(D, F)
