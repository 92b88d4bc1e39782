# A triangle with sides 13, 14 and 15 turns about the side of length 14. Find the volume that it sweeps.

triangle ABC
given AB = 14, BC = 15, CA = 13
let V = volume(revolve(triangle ABC, line(A, B)))
find V

# Answer: V = 672*"pi"
# Says: V = 672*pi
# Why: the area is 84, so the height on AB is 12. Two cones on a base of that radius have heights that add up to 14.
