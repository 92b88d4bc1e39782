# The sines of the angles of a triangle are as 3 : 5 : 7. Find its largest angle.

triangle ABC
given sin A : sin B : sin C = 3 : 5 : 7
find ∠C

# Answer: cos_value = -1/2
# Says: 120°
# Why: by the sine rule the sides are 3k, 5k and 7k, so cos C = (9 + 25 - 49)/30 = -1/2.
