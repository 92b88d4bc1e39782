# In triangle ABC, AB = 3, AC = 6 and the angle at A is 60°. D divides BC in the ratio 1 : 2. Find AD.

triangle ABC
points D
given AB = 3, AC = 6, ∠A = 60°
given D ∈ BC, BD : DC = 1 : 2
find AD

# Answer: AD > 0 and AD^2 = 12
# Says: AD = 2*sqrt(3)
# Why: as vectors 3 AD = 2 AB + AC, so 9 AD^2 = 36 + 36 + 4*3*6*cos 60° = 108.
