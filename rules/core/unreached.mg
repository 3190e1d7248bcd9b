# The safety net: calls that the source spells out, but that give no function an effect. Each is
# dead code or a missed edge.
#
# Code that does not run has no values, so such calls are recognised by how they are written. That
# is done once for the whole application. Each actor only says which of them it came to.

Decl apparent_call(Procedure, Point, Words)
  descr [
    doc("What is written at this point looks like a call that has an edge. Words name it."),
    hook()].

Decl plain_copy(To, From)
  descr [doc("To can hold what From holds, with no call or object between them.")].

Decl want_copies(Variable)
  descr [doc("Asks for the plain copies of this variable."), hook()].

plain_copy(To, From) :- want_copies(From), assign(To, From).
plain_copy(To, From) :- want_copies(From), assign_in(To, From, _).
plain_copy(To, From) :- want_copies(From), fallback(To, From, _).
plain_copy(To, From) :- want_copies(From), fallback(To, _, From).
plain_copy(To, From) :- want_copies(From), capture(_, _, From, To).
plain_copy(To, From) :- want_copies(From), capture_write(_, _, To, From).

Decl runs_apparent(Actor, Point)
  descr [doc("The actor runs the procedure that has this apparent call."), summary()].

runs_apparent(Actor, Point) :-
  reached(Procedure), apparent_call(Procedure, Point, _), subject(Actor).

Decl explained(Point)
  descr [doc("The analysis of the subject found out what this apparent call does."), hook()].

explained(Site) :- uses_named(Call, _, _, _), origin(Call, Site, _), apparent_call(_, Site, _).
explained(Site) :- gap(Call, _), origin(Call, Site, _), apparent_call(_, Site, _).

# The application's own wrapper often has the methods and parameters of what it wraps.
explained(Site) :- invokes(Call, _, _), site_of(Call, Site), apparent_call(_, Site, _).

Decl explained_for(Actor, Point)
  descr [doc("The rows of explained, for each actor."), summary()].

explained_for(Actor, Point) :- explained(Point), subject(Actor).
