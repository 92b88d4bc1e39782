/** Worked problems, by the command that answers them. */
export const EXAMPLES = {
  solve: {
    "When has a quadratic a root?": "exists x: a*x^2 + b*x + c = 0",
    "A root between −1 and 1":
      "# For which p and q is there a root from -1 to 1?\nexists x: -1 <= x <= 1 and x^2 + p*x + q = 0",
    "A quartic that is never negative": "forall x: x^4 + p*x^2 + q >= 0",
    "A line that meets a disc": "exists x, y: x^2 + y^2 <= 1 and y = m*x + n",
    "The region that lines sweep": "exists t: 0 <= t <= 1 and y = 2*t*x - t^2",
  },
  ask: {
    "The third side of a triangle": "triangle ABC\ngiven AB = 3, BC = 4, ∠ABC = 60°\nfind AC",
    "The largest triangle": "triangle ABC\ngiven AB = 2 and AC = sqrt(2)*BC\nlet S = area(ABC)\nmaximum of S",
    "The circle of Apollonius":
      "let A = (0, 0), B = (3, 0)\npoints P\ngiven PA = k*PB and k > 1\nlocus of P in terms of k",
    "A sliding ladder":
      "points P\ngiven a >= 0 and b >= 0 and a^2 + b^2 = 1\nlet A = point(a, 0), B = point(0, b)\ngiven on(P, segment(A, B))\nlocus of P",
  },
  prove: {
    "Euler's line":
      "triangle ABC\nlet O = circumcentre(A, B, C)\nlet G = centroid(A, B, C)\nlet H = orthocentre(A, B, C)\nprove collinear(O, G, H)",
    "The diagonals of a parallelogram":
      "points A, B, C, D\ngiven AB ∥ CD and AD ∥ BC\nprove midpoint(A, C) = midpoint(B, D)",
    "A claim that fails, and its repair": "triangle ABC\nlet M = midpoint(B, C)\nprove AM ⊥ BC",
  },
};
