# In triangle ABC the angle at B is twice that at A, BC = 4 and CA = 6. Find AB.

points A, B, C
given triangle(A, B, C) and angle(A, B, C) = 2*angle(B, A, C)
given dist(B, C) = 4 and dist(C, A) = 6
let c = dist(A, B)
find c

# Answer: c = 5
# Why: By the law of sines 6/4 = 2 cos A, so cos A = 3/4, and c = 4 sin 3A / sin A = 4(4 cos^2 A - 1) = 5.
