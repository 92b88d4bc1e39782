# Find the greatest area of a triangle with perimeter p.

points A, B, C
given triangle(A, B, C)
let p = perimeter(A, B, C), S = area(A, B, C)
maximum of S in terms of p

# Answer: p > 0 and S = sqrt(3)*p^2/36
# Why: With s = p/2, S^2 = s(s - a)(s - b)(s - c) <= s(s/3)^3 by the inequality of the means, with equality for
# equal sides.
