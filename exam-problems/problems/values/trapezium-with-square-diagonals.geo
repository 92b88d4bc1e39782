# The diagonals of a trapezium are 6 and 8, and meet at right angles. Find the sum of its parallel sides.

convex ABCD
given AB ∥ CD, AC ⊥ BD, AC = 6, BD = 8
find AB + CD

# Answer: value = 10
# Says: AB + CD = 10
# Why: slide BD along DC until D is at C. The two diagonals are then the legs of a right triangle with hypotenuse AB + CD.
