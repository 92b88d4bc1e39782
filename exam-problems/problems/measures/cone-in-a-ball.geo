# Find the greatest volume of a cone inscribed in a ball of radius 3.

given r > 0, h > 0, r^2 + (h - 3)^2 = 9
let V = pi*r^2*h/3
maximum of V

# Answer: 3*V = 32*"pi"
# Says: V = 32*pi/3
# Says: h = 4
# Why: V = pi*h^2*(6 - h)/3, whose derivative pi*h*(4 - h) changes sign at h = 4.
