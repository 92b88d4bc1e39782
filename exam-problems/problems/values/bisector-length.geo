# In triangle ABC, AB = 6, AC = 3 and the angle at A is 120 degrees. Its bisector meets BC at D. Find AD.

points A, B, C
given triangle(A, B, C) and dist(A, B) = 6 and dist(A, C) = 3 and angle(B, A, C) = 2*pi/3
let D = intersection(bisector(B, A, C), line(B, C))
let d = dist(A, D)
find d

# Answer: d = 2
# Why: The areas of ABD and ADC add up to that of ABC: 6d sin 60° + 3d sin 60° = 18 sin 120°.
