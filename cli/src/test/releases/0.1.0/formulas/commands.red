load_package redlog;
rlset r;
% A comment.
f := all(x, x geq 1 impl x**2 neq a);
rlqe f;
end;
