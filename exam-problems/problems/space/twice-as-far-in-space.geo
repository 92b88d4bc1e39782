# Find the points of space that are twice as far from the origin as from (0, 3, 3).

points P in space
let A = point(0, 0, 0), B = point(0, 3, 3)
given PA = 2*PB
locus of P

# Answer: x^2 + (y - 4)^2 + (z - 4)^2 = 8
# Says: the sphere with centre (0, 4, 4) and radius 2*sqrt(2)
# Why: |P|^2 = 4|P - B|^2; divide by 3 and complete the squares.
