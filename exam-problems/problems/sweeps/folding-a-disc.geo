# A circle has centre (-1, 0) and radius 4. The plane is folded so that a point of the circle falls on (1, 0).
# Which region do the creases cover?

points Q, P
let F = point(1, 0)
given on(Q, circle(point(-1, 0), 4)) and on(P, perpendicular_bisector(F, Q))
locus of P

# Answer: x^2/4 + y^2/3 >= 1
# Why: With G the centre, PQ takes the values from |4 - PG| to 4 + PG. As FG = 2, PF is among them just where PF
# + PG >= 4: on or outside the ellipse with foci F and G.
