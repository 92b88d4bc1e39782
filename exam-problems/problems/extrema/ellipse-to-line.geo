# How near does the ellipse x^2/4 + y^2 = 1 come to the line x + y = 5?

points P
given on(P, curve(x^2/4 + y^2 = 1))
let d = dist(P, line(x + y = 5))
minimum of d

# Answer: d = (5 - sqrt(5))/sqrt(2)
# Why: On the ellipse x + y = 2 cos t + sin t is at most sqrt(5).
