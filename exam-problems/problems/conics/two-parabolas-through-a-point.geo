# Which parabolas have their vertex at the origin, their focus on an axis, and pass through (-3, 6)?

let G = standard_parabola((0, 0))
given on((-3, 6), G)
find G

# Answer: y^2 = -12*x or x^2 = 3*y/2
# Says: the parabola with focus (-3, 0) and directrix x = 3
# Why: Put the point into y^2 = 2px and into x^2 = 2py.
