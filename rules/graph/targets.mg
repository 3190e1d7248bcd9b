# Finds the node that each SDK call acts on. The analysis of the code gives an effect, such as an
# upload to the bucket named "photos-dev", and these rules look that name up.
#
# An actor is a function or a state machine. A Site is a call in its source, and a Call is that site
# together with the chain of calls that reaches it.

Decl does(Actor, Call, Site, Op, Node)
  descr [doc("The call does the operation to a node whose name is known.")].

want_denotes(Actor, Kind, Text) :- effect(Actor, _, _, _, Kind, Text), Kind != /service .

does(Actor, Call, Site, Op, Node) :-
  effect(Actor, Call, Site, Op, Kind, Text),
  denotes(Actor, Kind, Text, Node).

does(Actor, Call, Site, Op, {/kind: /service, /name: Service}) :-
  effect(Actor, Call, Site, Op, /service, Service).

# Where the name is not known, the call gets a node of its own, named "?". That is so if
#   - a part of the name cannot be known, or
#   - one chain of calls finds no name, unless it is only assumed that a library makes that call, or
#   - no chain of calls finds a name.
# A name that is provably empty, as for a feature that is switched off, makes no request.

Decl resolved_call(Actor, Call, Op)
  descr [doc("The call's operation has a target whose name is known.")].

Decl resolved_site(Actor, Site, Op)
  descr [doc("Some chain of calls gives the site's operation a target whose name is known.")].

Decl misses(Actor, Site, Op, Kind, Text)
  descr [doc("The site has an effect on a resource that this text fails to identify.")].

Decl missed(Actor, Site, Op, Node)
  descr [doc("The site does the operation to this unresolved node.")].

resolved_call(Actor, Call, Op) :- does(Actor, Call, _, Op, _).
resolved_site(Actor, Site, Op) :- does(Actor, _, Site, Op, _).

misses(Actor, Site, Op, Kind, Text) :-
  effect(Actor, _, Site, Op, Kind, Text),
  bare_name(Actor, Kind, Text, Name),
  :string:contains(Name, "«unknown:").

misses(Actor, Site, Op, Kind, Text) :-
  effect(Actor, Call, Site, Op, Kind, Text), Text != "«absent:»", Text != "",
  !resolved_call(Actor, Call, Op),
  !assumed_call(Actor, Call).

misses(Actor, Site, Op, Kind, Text) :-
  effect(Actor, _, Site, Op, Kind, Text), Text != "",
  !resolved_site(Actor, Site, Op).

missed(Actor, Site, Op, {/kind: Kind, /actor: Actor, /site: Site, /op: Op}) :-
  misses(Actor, Site, Op, Kind, _).
