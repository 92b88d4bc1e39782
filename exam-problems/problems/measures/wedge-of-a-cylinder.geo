# A plane through a diameter of the base cuts a wedge of height h from a cylinder of radius 3. Find its volume.

given h > 0
let V = volume(region(x^2 + y^2 <= 9 and 0 <= z <= h*x/3))
find V in terms of h

# Answer: h > 0 and V = 6*h
# Says: V = 6*h
# Why: the slice at y is a right triangle of area h*(9 - y^2)/6, and 9 - y^2 has the integral 36.
