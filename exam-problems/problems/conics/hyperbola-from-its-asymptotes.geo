# A hyperbola in standard position has the asymptote y = 3x/2 and passes through (2, 5). Find it.

let G = standard_hyperbola((0, 0))
given asymptote(G) = line(y = 3*x/2) and on((2, 5), G)
find G

# Answer: y^2/16 - 9*x^2/64 = 1
# Says: y^2/16 - 9*x^2/64 = 1
# Why: It is y^2 - 9x^2/4 = k, and the point gives k = 16. That is positive, so the foci are on the y-axis.
