# A path runs from A(0, 2) to a point P of the x-axis and on to B(6, 1). When it is shortest, what is AP : PB?

let A = (0, 2), B = (6, 1), P = point_on(line(y = 0))
given least AP + PB
find AP : PB

# Answer: value = 2
# Says: AP/PB = 2
# Why: the shortest path is the straight one to the mirror image of B, which the axis cuts in the ratio of the heights.
