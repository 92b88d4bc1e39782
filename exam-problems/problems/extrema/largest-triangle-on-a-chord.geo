# In triangle ABC, BC = 2 and the angle at A is 120°. Find AB when the area is greatest.

triangle ABC
given BC = 2, ∠BAC = 120°
given greatest area(ABC)
find AB

# Answer: AB > 0 and 3*AB^2 = 4
# Says: AB = 2*sqrt(3)/3
# Why: A lies on an arc over BC and is highest at its middle. Then the base angles are 30°, and AB = 1/cos 30°.
