% One answer set for each route through a small tram network that visits no station twice.
#const from = harbour.
#const to = airport.

track(harbour,market). track(harbour,museum).
track(market,museum). track(market,central).
track(museum,park). track(central,park).
track(central,stadium). track(park,campus).
track(stadium,campus). track(stadium,airport).
track(campus,airport).

link(X,Y) :- track(X,Y).
link(Y,X) :- track(X,Y).

% Leave each station on the route by one link. The cycles through reach/1 rule out detached loops.
reach(from).
{ ride(X,Y) : link(X,Y) } = 1 :- reach(X), X != to.
reach(Y) :- ride(_,Y).
:- not reach(to).

#show ride/2.
