# In triangle ABC the angle at A is 30 degrees, AC = 2 and BC = a. Find AB.

points A, B, C
given triangle(A, B, C) and angle(B, A, C) = 30° and dist(A, C) = 2
let a = dist(B, C), c = dist(A, B)
find c in terms of a

# Answer: a >= 1 and (c = sqrt(3) + sqrt(a^2 - 1) or (a < 2 and c = sqrt(3) - sqrt(a^2 - 1)))
# Why: The foot of the altitude from C is sqrt(3) from A and 1 from C, so B is sqrt(a^2 - 1) to either side of
# it. The nearer place is beyond A unless a < 2.
