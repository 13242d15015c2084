% The fewest guards on a ring of six doors, so that each door has a guard at it or next to it.
door(0..5).
next(X, (X+1) \ 6) :- door(X).

{ guard(X) } :- door(X).
watched(X) :- guard(X).
watched(Y) :- guard(X), next(X,Y).
watched(X) :- guard(Y), next(X,Y).
:- door(X), not watched(X).

#minimize { 1,X : guard(X) }.
#show guard/1.
