# How many points do y = x^3 - 3x and y = k have in common?

let n = intersections(curve(y = x^3 - 3*x), line(y = k))
find n in terms of k
