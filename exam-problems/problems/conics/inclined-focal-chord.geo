# The line through the right focus of x^2/9 + y^2/5 = 1 at an inclination of 60 degrees meets the ellipse at A, in the
# first quadrant. How far is A from the right directrix?

let G = ellipse(x^2/9 + y^2/5 = 1), l = line_through(right_focus(G)), A = intersection(l, G)
given inclination(l) = 60° and in_quadrant(A, 1)
let d = dist(A, right_directrix(G))
find d

# Answer: d = 15/8
# Why: The focus is 5/2 from the directrix and AF = 2d/3, so d = 5/2 - (2d/3)*cos 60°.
