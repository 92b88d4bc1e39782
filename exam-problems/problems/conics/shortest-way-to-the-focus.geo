# P moves on x^2 = 12y, whose focus is F, and A is (3, 5). Where is P when PA + PF is least?

let G = parabola(x^2 = 12*y), F = focus(G), A = (3, 5), P = point_on(G)
given least PA + PF
find P

# Answer: x = 3 and y = 3/4
# Why: PF is the distance from the directrix, so the shortest way from A goes straight down.
