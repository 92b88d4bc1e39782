# Euler: the circumradius is at least twice the inradius.
points A, B, C
given triangle(A, B, C)
prove circumradius(A, B, C) >= 2*inradius(A, B, C)
