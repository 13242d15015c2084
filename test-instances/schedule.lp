% Three talks in two slots and two rooms. The timetable shows the slots; the rooms only have to work out.
talk(logic; graphs; proofs). slot(1..2). room(hall; lab).

{ at(T,S) : slot(S) } = 1 :- talk(T).
{ in(T,R) : room(R) } = 1 :- talk(T).
:- at(T,S), at(U,S), in(T,R), in(U,R), T < U.

#show at/2.
