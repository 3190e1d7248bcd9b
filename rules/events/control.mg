# Derives which nodes can start which others. Edges alone do not say that: a function that reads a
# bucket does not start the bucket's triggers, and one that uploads starts only those whose filters
# may match.

Decl calls(Caller, Callee)
  descr [
    doc("A step of one function can start another, directly or through services: operation and",
        "filters match."),
    example('calls("function:save", "function:resize")')]
  bound [/string, /string].

Decl reaches(From, To)
  descr [
    doc("Control can pass from one node to another, in one or more steps. Reading passes no",
        "control."),
    example('reaches("http:POST /photos", "function:resize")')]
  bound [/string, /string].

Decl passes_to(From, To)
  descr [
    doc("Something that the node From does arrives at To, with no other actor in between. Both",
        "are ids.")].

arrival(Actor, Node) :-
  happens(Message, Node, _),
  cause_of(Message, Cause),
  :match_field(Cause, /actor, Actor).

arrival(Source, Node) :- onward(Source, _, Node).
arrival(Actor, Node) :- acts(Actor, _, Op, Node), !reading(Op).

arrival(Actor, Node) :-
  route_target(Actor, _, Op, Target),
  raises(Op, Raised),
  onward(Target, Raised, Node).

# onward(Source, Op, Node): where Op on Source arrives, whoever does it.
onward(Source, Op, Node) :-
  handed_on(Next, Event, Node),
  !only_reads(Event, Node),
  :match_cons(Next, _, Message),
  cause_of(Message, Cause),
  :match_field(Cause, /outside, Op),
  :match_field(Cause, /on, Source).

only_reads(Event, Node) :- delivers_as(Event, Node, Op), reading(Op).

passes_to(From, To) :- arrival(Source, Target), id(Source, From), id(Target, To).

# An edge that a user states has no payload, so only its operation is matched.
passes_to(From, To) :- stated_edge(From, Op, To), !reading(Op).

passes_to(From, To) :-
  stated_edge(From, Op, Via),
  stated_raises(Op, Via, Raised),
  id(Source, Via),
  onward(Source, Raised, Target),
  id(Target, To).

passes_to(From, To) :- passes_to(From, Via), stated_edge(Via, /trigger, To), !is_actor(Via).

passes_to(From, To) :-
  passes_to(From, Via),
  stated_edge(_, /trigger, Via),
  !is_actor(Via),
  passes_to(Via, To).

Decl stated_raises(Op, Via, Raised)
  descr [doc("A stated edge does Op to Via, which can fire the events that listen for Raised.")].

stated_raises(Op, Via, Raised) :- stated_edge(_, Op, Via), raises(Op, Raised).
stated_raises(Op, Via, Op) :- stated_edge(_, Op, Via), !built_in_op(Op).

Decl is_actor(Id) descr [doc("The node is a function or a state machine.")].

is_actor(Id) :- node(Id, Kind, _), actor_kind(Kind).

Decl fires(From, Op, Via, Next)
  descr [
    doc("The edge from From to Via sets off the trigger from Via to Next. All three are ids.")].

fired(Actor, Op, Via, Target) :-
  handed_on(Next, _, Target),
  :match_cons(Next, _, Message),
  first_hop(Message, Via, Cause),
  :match_field(Cause, /actor, Actor),
  :match_field(Cause, /op, Op).

fired(Source, /trigger, Via, Target) :-
  handed_on(Next, _, Target),
  :match_cons(Next, _, Message),
  hop(Message, Via, _, Previous),
  happens(Previous, Source, _).

fires(From, Op, Via, Next) :-
  fired(Source, Op, Middle, Target),
  id(Source, From), id(Middle, Via), id(Target, Next).

fires(From, Op, Via, Next) :-
  stated_edge(From, Op, Via),
  edge(Via, /trigger, Next),
  passes_to(From, Next).

fires(From, Op, Via, Next) :- stated_edge(Via, /trigger, Next), edge(From, Op, Via), !reading(Op).

# A function also starts whatever is started by a state machine that it starts.
starts(Function, To) :- node(Function, /function, _), passes_to(Function, To).

starts(Function, To) :-
  starts(Function, Machine),
  node(Machine, /machine, _),
  passes_to(Machine, To).

calls(Caller, Callee) :- starts(Caller, Callee), node(Callee, /function, _).
calls(Caller, Callee) :- succeeds(Caller, Callee).

leads_to(From, To) :- passes_to(From, To).
leads_to(From, To) :- succeeds(From, To).
reaches(From, To) :- leads_to(From, To).
reaches(From, To) :- reaches(From, Actor), is_actor(Actor), leads_to(Actor, To).
