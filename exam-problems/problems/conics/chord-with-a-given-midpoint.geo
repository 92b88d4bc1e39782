# Find the line that cuts from x^2/20 + y^2/5 = 1 a chord whose midpoint is (2, -1).

let G = ellipse(x^2/20 + y^2/5 = 1), M = (2, -1), l = line_through(M)
given midpoint(chord(l, G)) = M
find l

# Answer: y = x/2 - 2
# Says: y = x/2 - 2
# Why: Subtracting the equations of the two ends gives slope(l)*slope(OM) = -5/20.
