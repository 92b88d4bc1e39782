# Two discs of radius 2 each have the centre of the other on their rim. Find the area that they share.

let S = area(region(x^2 + y^2 <= 4 and (x - 2)^2 + y^2 <= 4))
find S

# Answer: S = 8*"pi"/3 - 2*sqrt(3)
# Says: S = 8*pi/3 - 2*sqrt(3)
# Why: it is two segments, each a third of a disc less a triangle with sides 2, 2 and the angle 120° between them.
