# What share of a ball can a cone fill whose apex and rim lie on its surface?

points O, P in space
let k = sphere(O, P), Q = point_on(line(P, O))
let rim = section(k, perpendicular_plane(Q, line(P, O)))
let q = volume(cone(P, Q, radius(rim)))/volume(k)
maximum of q

# Answer: q = 8/27
# Why: With the radius 1 and the height h, the rim has r^2 = h*(2 - h), so q = h^2*(2 - h)/4, which is greatest at h = 4/3.
