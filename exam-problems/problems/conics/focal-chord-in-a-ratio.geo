# A chord through the focus F of y^2 = 8x is divided by F in the ratio 4 : 1. How long is it?

let G = parabola(y^2 = 8*x), F = focus(G), l = line_through(F)
let A = intersection(l, G), B = other_intersection(l, G, A)
given AF = 4*BF
find AB

# Answer: AB = 25/2
# Why: For a focal chord 1/AF + 1/BF = 2/p = 1/2, so BF = 5/2 and AF = 10.
