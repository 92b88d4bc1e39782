# How many points do y = x + k and the unit circle have in common?

let n = intersections(line(y = x + k), circle(point(0, 0), 1))
find n in terms of k

# Answer: (k^2 < 2 and n = 2) or (k^2 = 2 and n = 1) or (k^2 > 2 and n = 0)
# Why: Compare the distance |k|/sqrt(2) of the line from the centre with the radius.
