# A triangle has a side of length 2. Find its greatest circumradius.

points A, B, C
given triangle(A, B, C) and dist(A, B) = 2
let R = circumradius(A, B, C)
maximum of R
