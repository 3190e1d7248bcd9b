# What trace and prewarm walk over. They put a function's effects in order by comparing calls: the
# sites of a procedure are numbered in the order of evaluation.

trace_effect(From, Call, Site, Op, To, File, Line) :-
  performs(Actor, Call, Site, Op, Thing), id(Actor, From), id(Thing, To), position(Site, File, Line).

trace_response(Id, Call, File, Line) :- responds_by(Actor, Call, _), id(Actor, Id), nearest_site(Call, Site), position(Site, File, Line).
nearest_site(Call, Site) :- stacked_site(Call, Site).
nearest_site(Call, Site) :- stacked(Call), :match_cons(Call, Role, Rest), type_of(Role, Type), Type != /number, nearest_site(Rest, Site).

trace_handler(Id, File, Line) :- handler_procedure(Actor, Procedure), procedure(Procedure, Kind, _), Kind != /machine, id(Actor, Id), position(Procedure, File, Line).

# trace_trait(Id, Call, Trait)
trace_trait(Id, Call, /sent_off) :- sent_off(Actor, Call), id(Actor, Id).
trace_trait(Id, Call, /only_signed) :- only_signed(Actor, Call), id(Actor, Id).

# trace_region(Site, Region, Kind, File, Line)
trace_region(Site, Region, Kind, File, Line) :- around(Site, Region), region(Region, Kind, _), position(Region, File, Line).
trace_region(Site, Site, /loop, File, Line) :- stacked_site(_, Site), iterates_at(Site), position(Site, File, Line).
trace_region(Point, Point, Kind, File, Line) :- condition_at(_, Point, Kind), !region_point(Point), position(Point, File, Line).
region_point(Region) :- region(Region, _, _).

# trace_hop(Id, Call, Op, Via, From, To): the effect Op on Via leads, sooner or later, to the trigger
# from From to To. What comes from outside has /outside for its call and operation.

taken(Cause, From, To) :-
  handed_on(Next, _, Target), :match_cons(Next, _, Happening), happens(Happening, Source, _), cause_of(Happening, Cause), id(Source, From), id(Target, To).
trace_hop(Id, Call, Op, Via, From, To) :-
  taken(Cause, From, To), :match_field(Cause, /actor, Actor), :match_field(Cause, /call, Call), :match_field(Cause, /op, Op),
  :match_field(Cause, /on, Thing), id(Actor, Id), id(Thing, Via).
trace_hop(Id, /outside, /outside, Id, From, To) :- taken(Cause, From, To), :match_field(Cause, /outside, _), :match_field(Cause, /on, Source), id(Source, Id).

# What users state.
trace_hop(Id, /none, Op, Via, Via, To) :- stated_edge(Id, Op, Via), Op != /trigger, fires(Id, Op, Via, To).
trace_hop(Id, Call, Op, Via, Via, To) :- stated_edge(Via, /trigger, To), trace_effect(Id, Call, _, Op, Via, _, _), !reading(Op).
trace_hop(Id, /outside, /outside, Id, Id, To) :- stated_edge(Id, /trigger, To).

# trace_delivery(From, To, Op): what a trigger or a destination does to a resource.
trace_delivery(From, To, Op) :- wired(Event, Source, _, Target), delivers_as(Event, Target, Op), id(Source, From), id(Target, To).
trace_delivery(From, To, Op) :- edge(From, /on_success, To), node(To, Kind, _), natural_op(Kind, Op).

# State machines

trace_machine(Id, State) :- first_state(Machine, 0, State), id(Machine, Id).
trace_state(State, Name, Type, File, Line) :- state(State, _, Name, Type), declared_at(State, File, Line).

# The errors by which a state learns that its function has died.
death(Error) :- :list:member(Error, ["States.ALL", "States.TaskFailed", "Lambda.Unknown", "Sandbox.Timedout"]).
retries_death(State) :- state_retry(State, _, Error, Count), death(Error), Count > 0.
catches_death(State, Index) :- state_catch(State, Index, Error), death(Error).

# wrappable(Id, Name): a function whose code was read, with its deployed name if configuration fixes one.
fixed_name(Function, Name) :- handler(Function, _, _), physical(Function, Name), !:string:contains(Name, "«").
has_fixed_name(Function) :- fixed_name(Function, _).
wrappable(Id, Name) :- fixed_name(Function, Name), id(Function, Id).
wrappable(Id, "") :- handler(Function, _, _), !has_fixed_name(Function), id(Function, Id).
