# Apollonius: in a right triangle, the foot of the altitude on the hypotenuse lies on the circle
# through the midpoints of the sides. The vertices are (0, 0), (2a, 0), (0, 2b); the foot is (p, q).
given 2*a*b = b*p + a*q
given a*p = b*q
prove (2*p - a)^2 + (2*q - b)^2 = a^2 + b^2
