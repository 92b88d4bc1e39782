# How many points do y = x^3 - 3x and y = k have in common?

let n = intersections(curve(y = x^3 - 3*x), line(y = k))
find n in terms of k

# Answer: (abs(k) < 2 and n = 3) or (abs(k) = 2 and n = 2) or (abs(k) > 2 and n = 1)
# Why: The cubic has its local maximum 2 at x = -1 and its local minimum -2 at x = 1.
