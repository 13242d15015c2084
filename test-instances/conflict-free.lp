% One answer set for each set of arguments in which none attacks another.
#const n = 60.

% The arguments stand in a ring; each attacks the next, and every third one also the one after that.
arg(0..n-1).
att(X, (X+1) \ n) :- arg(X).
att(X, (X+2) \ n) :- arg(X), X \ 3 = 0.

{ in(X) } :- arg(X).
:- in(X), in(Y), att(X,Y).

#show in/1.
