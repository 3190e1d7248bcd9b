# What `trace` and `prewarm` walk over: effects, triggers and states. order.mg has the order of a
# function's effects.

Decl trace_effect(From, Call, Site, Op, To, File, Line)
  descr [doc("The rows of performs, with the ids of the nodes and the number of the call's step.")].

trace_effect(From, Number, Site, Op, To, File, Line) :-
  performs(Actor, Call, Site, Op, Node), step_number(Call, Number),
  id(Actor, From), id(Node, To), position(Site, File, Line).

Decl trace_response(Id, Call, File, Line)
  descr [doc("The function responds here, other than by returning.")].

trace_response(Id, Number, File, Line) :-
  responds_by(Actor, Call, _), step_number(Call, Number),
  id(Actor, Id), origin(Call, Site, _), position(Site, File, Line).

Decl trace_handler(Id, File, Line)
  descr [doc("Where the function's handler is written.")].

trace_handler(Id, File, Line) :-
  handler_procedure(Actor, Procedure), procedure(Procedure, Kind, _), Kind != /machine,
  id(Actor, Id), position(Procedure, File, Line).

Decl trace_trait(Id, Call, Trait)
  descr [doc("The call is /sent_off without waiting, or is /only_signed.")].

trace_trait(Id, Number, /sent_off) :-
  sent_off(Actor, Call),
  id(Actor, Id), step_number(Call, Number).

trace_trait(Id, Number, /only_signed) :-
  only_signed(Actor, Call),
  id(Actor, Id), step_number(Call, Number).

# Triggers

Decl trace_hop(Id, Call, Op, Via, From, To)
  descr [
    doc("The effect Op on Via leads, sooner or later, to the trigger from From to To.",
        "What comes from outside has /outside for its call and its operation.")].

taken(Cause, From, To) :-
  handed_on(Next, _, Target), :match_cons(Next, _, Message),
  happens(Message, Source, _), cause_of(Message, Cause),
  id(Source, From), id(Target, To).

call_number(Call, Number) :- step_number(Call, Number).
call_number(/none, /none).

trace_hop(Id, Number, Op, Via, From, To) :-
  taken(Cause, From, To),
  :match_field(Cause, /actor, Actor), :match_field(Cause, /call, Call), call_number(Call, Number),
  :match_field(Cause, /op, Op), :match_field(Cause, /on, Node),
  id(Actor, Id), id(Node, Via).

trace_hop(Id, /outside, /outside, Id, From, To) :-
  taken(Cause, From, To),
  :match_field(Cause, /outside, _), :match_field(Cause, /on, Source), id(Source, Id).

# Edges that users state have no call. A stated trigger passes on whatever arrives at its source.

arrives_at(Id, Call, Op, Via, Via) :- trace_effect(Id, Call, _, Op, Via, _, _), !reading(Op).
arrives_at(Id, /none, Op, Via, Via) :- stated_edge(Id, Op, Via), Op != /trigger, !reading(Op).
arrives_at(Id, /outside, /outside, Id, Id) :- stated_edge(Id, /trigger, _).
arrives_at(Id, Call, Op, Via, To) :- trace_hop(Id, Call, Op, Via, _, To), !is_actor(To).

trace_hop(Id, Call, Op, Via, From, To) :-
  stated_edge(From, /trigger, To), arrives_at(Id, Call, Op, Via, From).

# What comes over a stated edge has no payload, so it goes on as a message from outside would.

stated_delivery(From, To, Op) :-
  stated_edge(From, /trigger, To), node(To, Kind, _), natural_op(Kind, Op).

raised_at(Id, /none, Op, Via, Via, Raised) :-
  stated_edge(Id, Op, Via), Op != /trigger, stated_raises(Op, Via, Raised).

raised_at(Id, Call, Op, Via, To, Raised) :-
  stated_delivery(From, To, Delivered), raises(Delivered, Raised), !is_actor(To),
  trace_hop(Id, Call, Op, Via, From, To).

trace_hop(Id, Call, Op, Via, From, To) :-
  raised_at(Id, Call, Op, Via, Node, Raised), id(Source, Node),
  taken(Cause, From, To), :match_field(Cause, /outside, Raised), :match_field(Cause, /on, Source).

Decl trace_delivery(From, To, Op)
  descr [doc("What a trigger or a destination does to a resource.")].

trace_delivery(From, To, Op) :-
  wired(Event, Source, _, Target), delivers_as(Event, Target, Op),
  id(Source, From), id(Target, To).

trace_delivery(From, To, Op) :- stated_delivery(From, To, Op).

trace_delivery(From, To, Op) :-
  edge(From, /on_success, To),
  node(To, Kind, _), natural_op(Kind, Op).

# State machines

Decl trace_machine(Id, State)
  descr [doc("The machine begins with this state.")].

Decl trace_state(State, Name, Type, File, Line)
  descr [doc("A state, and where it is written.")].

trace_machine(Id, State) :- first_state(Machine, 0, State), id(Machine, Id).

trace_state(State, Name, Type, File, Line) :-
  state(State, _, Name, Type),
  declared_at(State, File, Line).

Decl retries_death(State)
  descr [doc("The state tries again when its function dies.")].

Decl catches_death(State, Index)
  descr [doc("This catcher of the state takes the death of its function.")].

death(Error) :-
  :list:member(Error, ["States.ALL", "States.TaskFailed", "Lambda.Unknown", "Sandbox.Timedout"]).

retries_death(State) :- state_retry(State, _, Error, Count), death(Error), Count > 0.
catches_death(State, Index) :- state_catch(State, Index, Error), death(Error).

# Prewarming

Decl wrappable(Id, Name)
  descr [doc('A JavaScript function, with its deployed name, or "" if that is generated.')].

javascript_function(Function) :- handler(Function, Module, _), language(Module, /javascript).

fixed_name(Function, Name) :-
  javascript_function(Function),
  physical(Function, Name), !:string:contains(Name, "«").

wrappable(Id, Name) :- fixed_name(Function, Name), id(Function, Id).
wrappable(Id, "") :- javascript_function(Function), !fixed_name(Function, _), id(Function, Id).
