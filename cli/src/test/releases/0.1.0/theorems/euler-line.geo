# The circumcentre, the centroid and the orthocentre lie on one line.
points A, B, C
prove collinear(circumcentre(A, B, C), centroid(A, B, C), orthocentre(A, B, C))
