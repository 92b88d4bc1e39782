# An obtuse triangle has two sides of length 1. Find its greatest area.

points A, B, C
given obtuse(A, B, C) and dist(A, B) = 1 and dist(A, C) = 1
let S = area(A, B, C)
maximum of S

# Answer: false
# Says: the supremum S = 1/2 is not attained
# Why: The obtuse angle is at A, so S = (sin A)/2 comes near 1/2 but stays below.
