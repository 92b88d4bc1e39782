# A point of a hyperbola is four times as far from one focus as from the other, and sees the foci under 60 degrees.
# What is the eccentricity?

given a > 0 and b > 0
let G = hyperbola(x^2/a^2 - y^2/b^2 = 1), E = left_focus(G), F = right_focus(G), P = point_on(G)
given PE = 4*PF and ∠EPF = 60°
let e = eccentricity(G)
find e

# Answer: e = sqrt(13)/3
# Why: With PF = t, 2a = 3t, and by the law of cosines (2c)^2 = 16t^2 + t^2 - 4t^2 = 13t^2.
