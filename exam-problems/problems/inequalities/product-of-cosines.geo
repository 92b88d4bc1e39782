# What values does cos A cos B cos C take in a triangle?

points A, B, C
given triangle(A, B, C)
let k = cos(angle(C, A, B)) * cos(angle(A, B, C)) * cos(angle(B, C, A))
range of k

# Answer: -1 < k <= 1/8
# Why: OH^2 = R^2 (1 - 8k) is not negative, and is zero in the equilateral triangle. Each cosine is less than 1
# in size, and the angles can approach 0, 0 and pi.
