# A tangent to x^2/a^2 + y^2/4 = 1 touches it in the first quadrant, and cuts a triangle from the axes.
# What is its least area?

given a > 2
let G = ellipse(x^2/a^2 + y^2/4 = 1), P = point_on(G), l = tangent(G, P)
given in_quadrant(P, 1)
let S = x_intercept(l)*y_intercept(l)/2
minimum of S in terms of a

# Answer: a > 2 and S = 2*a
# Why: At (a cos t, 2 sin t) the intercepts are a/cos t and 2/sin t, so S = 2a/sin 2t.
