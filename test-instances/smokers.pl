% Three friends in a ring. Each smokes if stressed, or if a friend who smokes influences them.
person(1). person(2). person(3).
friend(1,2). friend(2,3). friend(3,1).

0.4::stress(X) :- person(X).
0.3::influences(X,Y) :- friend(X,Y).

smokes(X) :- stress(X).
smokes(Y) :- influences(X,Y), smokes(X).

query(smokes(X)) :- person(X).
