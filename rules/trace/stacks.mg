# What lies around a call: the branches and loops of every procedure on its stack.
#
# A call is a list of the steps that led to it, latest first, so each of its tails is a step too.

# performs(Actor, Call, Site, Op, Thing): every effect, by the chain of calls that has it.
attempted(Actor, Call, Site, Op, Thing) :- does(Actor, Call, Site, Op, Thing).
attempted(Actor, Call, Site, Op, Thing) :-
  missed(Actor, Site, Op, Thing), misses(Actor, Site, Op, Kind, Text), effect(Actor, Call, Site, Op, Kind, Text), !resolved_call(Actor, Call, Op).
attempted(Actor, Call, Site, Op, Target) :-
  requests_route(Actor, Call, Site, Source), event(Event, Source, _), trigger(Event, Item), end(Item, Target), delivers_as(Event, Target, Op).
performs(Actor, Call, Site, Op, Thing) :- attempted(Actor, Call, Site, Op, Thing), !is_never_sent(Actor, Call).

stacked(Call) :- performs(_, Call, _, _, _).
stacked(Call) :- responds_by(_, Call, _).
stacked(Rest) :- stacked(Step), :match_cons(Step, _, Rest).
stacked_site(Step, Site) :- stacked(Step), :match_cons(Step, Site, _), type_of(Site, /number).

# around(Site, Region): the site is in this region, at any depth.
around(Site, Region) :- stacked_site(_, Site), within(Site, Region).
around(Site, Parent) :- around(Site, Region), region(Region, _, Parent), region(Parent, _, _).

# A callback of forEach and its like is a loop too.
Decl iterates_at(Site) descr [summary()].
iterates_at(Site) :- iteration(Call, _), :match_cons(Call, Site, _).

# condition_at(Step, Point, Kind): the step runs only if something at Point lets it. That is a
# branch, a handler of errors, or a library that was given a function and may not call it.
condition_at(Step, Region, Kind) :- stacked_site(Step, Site), around(Site, Region), region(Region, Kind, _), Kind != /loop .
condition_at(Step, Point, Kind) :-
  stacked(Step), :match_cons(Step, Role, Rest), conditional_role(Role, Kind), :match_cons(Rest, Point, _), position(Point, _, _).
conditional_role(/catch, /catch).
conditional_role(/held, /branch).

guarded(Step) :- condition_at(Step, _, _).
guarded(Step) :- stacked(Step), :match_cons(Step, _, Rest), guarded(Rest).

# The promise of a site goes on to the next link of its chain, or into Promise.all.

chained(Site, Next) :- call_method(_, Next, Site, Key), :list:member(Key, ["promise", "then", "catch", "finally", "send"]).
chained(Site, Next) :- gathering(Next), arg(Next, 0, Site).
chained(Site, Next) :- gathering(Next), arg(Next, 0, Array), store(Array, _, Site).
gathering(Site) :- call_method(_, Site, _, Key), :list:member(Key, ["all", "allSettled"]).

chain(Site, Site) :- stacked_site(_, Site).
chain(Site, Next) :- chain(Site, Link), chained(Link, Next).
is_chained(Site) :- chain(_, Site), chained(Site, _).

# passed_up(Site): whoever waits for the procedure waits for the call.
passed_up(Site) :- chain(Site, Last), result_use(Last, Usage), Usage != /discarded .
passed_up(Site) :- stacked_site(_, Site), iterate(_, Site, _, _).

# dropped(Site): nothing can wait for the call. forEach drops what its callback returns.
dropped(Site) :- chain(Site, Last), result_use(Last, /discarded), !is_chained(Last).
dropped(Site) :- stacked_site(_, Site), call_method(_, Site, _, "forEach"), iterates_at(Site).
