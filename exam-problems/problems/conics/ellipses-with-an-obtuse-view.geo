# Which eccentricities can an ellipse have, if from some point of it the foci are seen under 120 degrees?

given a > b > 0
let G = ellipse(x^2/a^2 + y^2/b^2 = 1), P = point_on(G)
given angle(left_focus(G), P, right_focus(G)) = 120°
let e = eccentricity(G)
range of e

# Answer: sqrt(3)/2 <= e < 1
# Why: The angle is greatest at an end of the minor axis, where the sine of its half is c/a.
