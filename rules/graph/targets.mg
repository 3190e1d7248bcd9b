# What an actor's effects are done to.
#
#   does(Actor, Call, Site, Op, Thing)

naming(Actor, Kind, Text) :- effect(Actor, _, _, _, Kind, Text), Kind != /service .
does(Actor, Call, Site, Op, Thing) :- effect(Actor, Call, Site, Op, Kind, Text), denotes(Actor, Kind, Text, Thing).
does(Actor, Call, Site, Op, {/kind: /service, /name: Service}) :- effect(Actor, Call, Site, Op, /service, Service).

# Never guess, never drop: where the name is not known, the effect is on a thing of its own, "?".
# misses(Actor, Site, Op, Kind, Text) holds if
#   - the name has a part that nothing can know, or
#   - one chain of calls finds no name at all, unless a library may merely be guessed to make it, or
#   - no chain finds one.
# A name that is provably empty, as for a feature that is switched off, makes no request.

resolved_call(Actor, Call, Op) :- does(Actor, Call, _, Op, _).
resolved_site(Actor, Site, Op) :- does(Actor, _, Site, Op, _).

misses(Actor, Site, Op, Kind, Text) :-
  effect(Actor, _, Site, Op, Kind, Text), named(Actor, Kind, Text, Name), :string:contains(Name, "«unknown:").
misses(Actor, Site, Op, Kind, Text) :-
  effect(Actor, Call, Site, Op, Kind, Text), Text != "«absent:»", Text != "", !resolved_call(Actor, Call, Op), fn:list:contains(Call, /wrapped) = /false .
misses(Actor, Site, Op, Kind, Text) :- effect(Actor, _, Site, Op, Kind, Text), Text != "", !resolved_site(Actor, Site, Op).

missed(Actor, Site, Op, {/kind: Kind, /actor: Actor, /site: Site, /op: Op}) :- misses(Actor, Site, Op, Kind, _).
