# For which slopes does a line through (0, 2) meet the right branch of x^2 - y^2/4 = 1 twice?

let G = hyperbola(x^2 - y^2/4 = 1)
given intersections(line(y = k*x + 2), right_branch(G)) = 2
range of k

# Answer: -2*sqrt(2) < k < -2
# Why: (4 - k^2)x^2 - 4kx - 8 = 0 needs two positive roots: k^2 < 8 by the discriminant, k^2 > 4 by their product,
# and then k < 0 by their sum.
