# Where control goes.

Decl calls(Caller, Callee)
  descr [
    doc("A step of one function can start another, directly or through services: operation and filters match."),
    example('calls("function:save", "function:resize")')]
  bound [/string, /string].

Decl reaches(From, To)
  descr [
    doc("Control can pass from one node to another, in one or more steps. Reading passes no control."),
    example('reaches("http:POST /photos", "function:resize")')]
  bound [/string, /string].

Decl entry(Id)
  descr [
    doc("The outside world can start here: a route, a timer, another source, or a resource that has triggers and is fed from outside."),
    example('entry("http:POST /photos")'),
    extensible()]
  bound [/string].

# passes_to(From, To): one thing that From does arrives at To, with no other actor in between.

cause_of(Happening, Cause) :- first_hop(Happening, _, Cause).
cause_of(Happening, Cause) :- hop(Happening, _, _, Previous), cause_of(Previous, Cause).

arrival(Actor, Thing) :- happens(Happening, Thing, _), cause_of(Happening, Cause), :match_field(Cause, /actor, Actor).
arrival(Source, Thing) :- onward(Source, _, Thing).
arrival(Actor, Thing) :- acts(Actor, _, Op, Thing), !reading(Op).
arrival(Actor, Thing) :- route_target(Actor, _, Op, Target), raises(Op, Raised), onward(Target, Raised, Thing).

# onward(Source, Op, Thing): where Op on Source arrives, whoever does it.
onward(Source, Op, Thing) :-
  handed_on(Next, _, Thing), :match_cons(Next, _, Happening), cause_of(Happening, Cause), :match_field(Cause, /outside, Op), :match_field(Cause, /on, Source).

passes_to(From, To) :- arrival(Source, Target), id(Source, From), id(Target, To).

# An edge that a user states has no payload, so only its operation is matched.
passes_to(From, To) :- stated_edge(From, Op, To), !reading(Op).
passes_to(From, To) :- stated_edge(From, Op, Via), stated_raises(Op, Via, Raised), id(Source, Via), onward(Source, Raised, Target), id(Target, To).
passes_to(From, To) :- passes_to(From, Via), stated_edge(Via, /trigger, To), !is_actor(Via).
passes_to(From, To) :- passes_to(From, Via), stated_edge(_, /trigger, Via), !is_actor(Via), passes_to(Via, To).
stated_raises(Op, Via, Raised) :- stated_edge(_, Op, Via), raises(Op, Raised).
stated_raises(Op, Via, Op) :- stated_edge(_, Op, Via), !built_in_op(Op).

is_actor(Id) :- node(Id, Kind, _), actor_kind(Kind).

# fires(From, Op, Via, Next): the edge from From to Via sets off the trigger from Via to Next.

fired(Actor, Op, Via, Target) :-
  handed_on(Next, _, Target), :match_cons(Next, _, Happening), first_hop(Happening, Via, Cause), :match_field(Cause, /actor, Actor), :match_field(Cause, /op, Op).
fired(Source, /trigger, Via, Target) :-
  handed_on(Next, _, Target), :match_cons(Next, _, Happening), hop(Happening, Via, _, Previous), happens(Previous, Source, _).
fires(From, Op, Via, Next) :- fired(Source, Op, Middle, Target), id(Source, From), id(Middle, Via), id(Target, Next).
fires(From, Op, Via, Next) :- stated_edge(From, Op, Via), edge(Via, /trigger, Next), passes_to(From, Next).
fires(From, Op, Via, Next) :- stated_edge(Via, /trigger, Next), edge(From, Op, Via), !reading(Op).

# In a state machine, each task's return is an INVOKE of the next.

state_step(State, Next) :- transition(State, _, _, Next).
state_step(State, First) :- state(State, _, _, _), first_state(State, _, First).
state_step(Inner, Next) :- inside_state(Inner, Outer), transition(Outer, _, _, Next), !goes_on(Inner).
inside_state(First, Outer) :- state(Outer, _, _, _), first_state(Outer, _, First).
inside_state(Next, Outer) :- inside_state(State, Outer), transition(State, _, _, Next).
inside_state(Inner, Outer) :- inside_state(Middle, Outer), inside_state(Inner, Middle).
goes_on(State) :- transition(State, Kind, _, _), Kind != /catch .

task_function(State, Function) :- state_edge(State, /invoke, Function), node(Function, /function, _).
is_function_task(State) :- task_function(State, _).
after_task(State, Next) :- is_function_task(State), state_step(State, Next).
after_task(State, Next) :- after_task(State, Between), !is_function_task(Between), state_step(Between, Next).
succeeds(Function, Next) :- task_function(State, Function), after_task(State, Later), task_function(Later, Next).

starts(Function, To) :- node(Function, /function, _), passes_to(Function, To).
starts(Function, To) :- starts(Function, Machine), node(Machine, /machine, _), passes_to(Machine, To).
calls(Caller, Callee) :- starts(Caller, Callee), node(Callee, /function, _).
calls(Caller, Callee) :- succeeds(Caller, Callee).

leads_to(From, To) :- passes_to(From, To).
leads_to(From, To) :- succeeds(From, To).
reaches(From, To) :- leads_to(From, To).
reaches(From, To) :- reaches(From, Actor), is_actor(Actor), leads_to(Actor, To).

# Entries. A resource that nothing writes must be fed from outside; so must a cycle that nothing else starts.

has_trigger(Id) :- edge(Id, /trigger, _).
is_fed(Id) :- edge(_, Op, Id), !reading(Op).
first_node(Id) :- node(Id, _, _), !is_fed(Id).
downstream(Id) :- first_node(Id).
downstream(To) :- downstream(From), edge(From, Op, To), !reading(Op).

entry(Id) :- entry_point(Source, _, _, _), id(Source, Id).
entry(Id) :- has_trigger(Id), first_node(Id), !is_actor(Id).
entry(Id) :- has_trigger(Id), !downstream(Id), !is_actor(Id).
