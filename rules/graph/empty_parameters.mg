# Gives an edge to a call whose target is named by a parameter with an empty default. Unless a test
# keeps the call from running, the function works only if a deployment fills the parameter in:
#
#   Parameters: {JobsUrl: {Type: String, Default: ""}}
#   await sqs.sendMessage({ QueueUrl: process.env.JOBS });

empty_effect(Actor, Call, Site, Op, Kind) :-
  effect(Actor, Call, Site, Op, Kind, ""),
  off_value(Actor, ""),
  function_variable(Actor, Key, ""),
  reads_variable(Actor, Key).

empty_target(Actor, Site, Op, Kind, Stack, Parameter) :-
  empty_effect(Actor, _, Site, Op, Kind),
  resource(Actor, _, _, Stack),
  parameter(Stack, Parameter, "").

# The facts do not say which parameter a variable has its value from. It is the only empty one, or
# else the only one whose name has the kind in it, as JobsQueueUrl does.

empty_candidates(Actor, Site, Op, Count) :-
  empty_target(Actor, Site, Op, Kind, Stack, Parameter)
  |> do fn:group_by(Actor, Site, Op), let Count = fn:count().

fitting_empty_target(Actor, Site, Op, Parameter) :-
  empty_target(Actor, Site, Op, Kind, _, Parameter),
  :string:matches(Parameter, fn:string:replace(fn:name:to_string(Kind), "/", "(?i)", 1)).

fitting_empty_candidates(Actor, Site, Op, Count) :-
  fitting_empty_target(Actor, Site, Op, Parameter)
  |> do fn:group_by(Actor, Site, Op), let Count = fn:count().

empty_source(Actor, Site, Op, Parameter) :-
  empty_target(Actor, Site, Op, _, _, Parameter),
  empty_candidates(Actor, Site, Op, 1).

empty_source(Actor, Site, Op, Parameter) :-
  fitting_empty_target(Actor, Site, Op, Parameter),
  fitting_empty_candidates(Actor, Site, Op, 1).

# Any branch on the way to the call may be the test.

before_empty(Call, Call) :- empty_effect(_, Call, _, _, _).
before_empty(Call, Outer) :- before_empty(Call, Step), previous_entry(Step, Outer).

around_empty(Call, Region) :-
  before_empty(Call, Step),
  site_of(Step, Site), type_of(Site, /number),
  within(Site, Region).

around_empty(Call, Parent) :- around_empty(Call, Region), region(Region, _, Parent).
tested_empty(Call) :- around_empty(Call, Region), region(Region, /branch, _).

needs_parameter(Actor, Call, Site, Op, Kind, Symbol) :-
  empty_effect(Actor, Call, Site, Op, Kind),
  !tested_empty(Call),
  empty_source(Actor, Site, Op, Parameter),
  resource(Actor, _, _, Stack),
  Symbol = fn:string:concat("«param:", Stack, "#", Parameter, "»").

does(Actor, Call, Site, Op, {/kind: Kind, /name: Symbol}) :-
  needs_parameter(Actor, Call, Site, Op, Kind, Symbol).

# A call that is left with no edge is reported.

has_empty_source(Actor, Site, Op) :- empty_source(Actor, Site, Op, _).

drawn_despite_empty(Actor, Site, Op) :-
  empty_effect(Actor, _, Site, Op, _),
  acts(Actor, Site, Op, _).

empty_cause(Actor, Site, Op, fn:string:concat("the parameter ", Parameter, ",")) :-
  empty_source(Actor, Site, Op, Parameter).

empty_cause(Actor, Site, Op, "a parameter") :-
  empty_effect(Actor, _, Site, Op, _),
  !has_empty_source(Actor, Site, Op).

diagnostic("empty-parameter", Message, File, Line) :-
  empty_cause(Actor, Site, Op, Cause),
  !drawn_despite_empty(Actor, Site, Op),
  position(Site, File, Line),
  Message = fn:string:concat(
    "this call has no edge, because its target is named by ", Cause, " which is empty; ",
    "--param gives it a value").
