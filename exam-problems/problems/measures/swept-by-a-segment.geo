# A and B slide on the positive axes with OA + OB = 4. Find the area that the segment AB sweeps.

given 0 <= t <= 4
let s = segment(point(t, 0), point(0, 4 - t))
find area of locus of s

# Answer: 3*value = 8
# Says: = 8/3
# Why: the segments fill the corner under their envelope sqrt(x) + sqrt(y) = 2, and (2 - sqrt(x))^2 has the integral 8/3.
