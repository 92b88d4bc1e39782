# The cube from the origin to (2, 2, 2) is cut by the plane x + y = t. Find the volume on the side of the point (-9, 0, 0).

given 0 < t < 4
let V = volume(part(cube(2), plane(x + y = t), (-9, 0, 0)))
find V in terms of t

# Answer: (0 < t <= 2 and V = t^2) or (2 <= t < 4 and V = 8 - (4 - t)^2)
# Why: Up to t = 2 it is a prism of height 2 on a triangle of area t^2/2. After that, such a prism is what is missing.
