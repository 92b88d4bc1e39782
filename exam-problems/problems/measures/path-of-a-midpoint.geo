# A ladder of length 6 slides down a wall, from upright to flat. How far does its midpoint travel?

given a >= 0, b >= 0
let A = point(a, 0), B = point(0, b)
given AB = 6
let M = midpoint(A, B)
find length of locus of M

# Answer: 2*value = 3*"pi"
# Says: = 3*pi/2
# Why: the median to a hypotenuse is half of it, so M runs along a quarter of the circle of radius 3 about the corner.
