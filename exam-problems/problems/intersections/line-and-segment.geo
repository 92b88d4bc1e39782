# When does y = ax + b meet the segment from (-1, 1) to (2, 3)?

given meet(line(y = a*x + b), segment(point(-1, 1), point(2, 3)))
condition on a, b

# Answer: (b - a - 1)*(2*a + b - 3) <= 0
# Why: The ends must not lie strictly on the same side of the line.
