# The lines from P to (-6, 0) and to (6, 0) have slopes whose product is -4/9. Where can P be?

points P
let A = (-6, 0), B = (6, 0)
given slope(line(P, A))*slope(line(P, B)) = -4/9
locus of P

# Answer: x^2/36 + y^2/16 = 1 and y != 0
# Says: the ellipse with foci (-2*sqrt(5), 0) and (2*sqrt(5), 0), less the points (-6, 0) and (6, 0)
# Why: y^2/(x^2 - 36) = -4/9, and at A and B there is no such line.
