# Arguments that are spread from an array, as in f(...args), and parameters that gather them.

# Positions. There is no fixed limit on them: the program itself shows which ones can be told apart.

Decl used_position(Index)
  descr [doc("Some call has an argument, or some procedure a parameter, at this position.")].

used_position(Index) :- arg(_, Index, _).
used_position(Index) :- param(_, Index, _).

known_position(Index) :- used_position(Index).
known_position(0).
known_position(Count) :- allocate_array(_, _, Count), Count > 0.
known_position(fn:minus(Index, 1)) :- known_position(Index), Index > 0.

Decl position_key(Index, Key)
  descr [doc("An array keeps its item at this position under this key.")].

position_key(Index, fn:number:to_string(Index)) :- known_position(Index).

Decl item_key(Key)
  descr [doc("The key is a position, or [] for any item.")].

item_key("[]").
item_key(Key) :- position_key(_, Key).

# Spreading

Decl spread(Call, Start, Array)
  descr [doc("The step passes the array's items as its arguments from Start on."), hook()].

takes_spread(Site) :-
  site_target(Site, Procedure), spread_arg(Site, _, _),
  param(Procedure, _, Parameter), want_value(Parameter).

takes_spread(Site) :-
  site_target(Site, Procedure),
  rest_param(Procedure, _, Parameter), want_value(Parameter).

want_value(Variable) :- takes_spread(Site), spread_arg(Site, _, Variable).

spread(Call, Start, Array) :-
  value(Context, Variable, Array), spread_arg(Site, Start, Variable),
  step(Call, Site, Context).

want_fields(Array) :- spread(_, _, Array).

argument(Call, fn:plus(Start, Index), Value) :-
  spread(Call, Start, Array), field(Array, Key, Value),
  position_key(Index, Key).

Decl unordered_argument(Call, Start, Value)
  descr [doc("The step passes this value at some position from Start on."), hook()].

unordered_argument(Call, Start, Value) :- spread(Call, Start, Array), field(Array, "[]", Value).
unordered_argument(Call, Start, /unknown) :- spread(Call, Start, /unknown).
unordered_argument(Call, Start, /unknown) :- spread(Call, Start, Array), has_trait(Array, /unread).

argument(Call, Index, Value) :-
  unordered_argument(Call, Start, Value),
  invokes(Call, Procedure, _), param(Procedure, Index, _), Index >= Start.

# Models read their first three arguments by position, and any others without regard to it.
argument(Call, fn:plus(Start, Offset), Value) :-
  unordered_argument(Call, Start, Value),
  callee(Call, Callee, _), kind(Callee, Kind), Kind != /function,
  :list:member(Offset, [0, 1, 2]).

argument(Call, Start, Value) :- unordered_argument(Call, Start, Value).

# Gathering

want_value(Variable) :-
  site_target(Site, Procedure), rest_param(Procedure, Start, Parameter), want_value(Parameter),
  arg(Site, Index, Variable), Index >= Start.

value(Context, Parameter, {/array: Made}) :-
  rest_param(Procedure, _, Parameter), evaluated(Context, Procedure, Parameter),
  step(Made, Parameter, Context).

gathers(Call, Procedure, Start, Parameter) :-
  invokes(Call, Procedure, _),
  rest_param(Procedure, Start, Parameter), want_value(Parameter).

gathered(Call, Procedure, Parameter, fn:minus(Index, Start), Value) :-
  gathers(Call, Procedure, Start, Parameter),
  argument(Call, Index, Value), Index >= Start.

incoming(Call, Procedure, {/rest: fn:pair(Parameter, Key)}, Value) :-
  gathered(Call, Procedure, Parameter, Index, Value),
  used_position(Index), position_key(Index, Key).

# A function that calls itself with one more argument each time would have no last position.
incoming(Call, Procedure, {/rest: fn:pair(Parameter, "[]")}, Value) :-
  gathered(Call, Procedure, Parameter, Index, Value),
  !used_position(Index).

incoming(Call, Procedure, {/rest: fn:pair(Parameter, "[]")}, Value) :-
  gathers(Call, Procedure, _, Parameter),
  unordered_argument(Call, _, Value).

field({/array: Made}, Key, Value) :-
  value(Context, {/rest: fn:pair(Parameter, Key)}, Value),
  step(Made, Parameter, Context).

# Counting arguments, so that forwarding ...args does not make a given argument seem missing.

Decl want_argument_count(Call)
  descr [doc("Asks how many arguments the step passes."), hook()].

Decl argument_count(Call, Count)
  descr [doc("The step passes this many arguments.")].

want_argument_count(Call) :- gathers(Call, _, _, _).

argument_count(Call, Count) :-
  want_argument_count(Call), site_of(Call, Site),
  arg_count(Site, Count), !spread_arg(Site, _, _).

argument_count(Call, Count) :-
  want_argument_count(Call), padded(Call, Count, _),
  possible_count(Count).

possible_count(0).
possible_count(fn:plus(Index, 1)) :- used_position(Index).

padded(Call, fn:plus(Start, Count), /undefined) :-
  spread(Call, Start, Array),
  least_length(Array, Count).

incoming(Call, Procedure, {/length: Parameter}, fn:minus(Count, Start)) :-
  gathers(Call, Procedure, Start, Parameter),
  argument_count(Call, Count), Count > Start.

incoming(Call, Procedure, {/length: Parameter}, 0) :-
  gathers(Call, Procedure, Start, Parameter),
  argument_count(Call, Count), Count <= Start.

least_length({/array: Made}, Count) :-
  value(Context, {/length: Parameter}, Count),
  step(Made, Parameter, Context).

least_length(Array, Count) :-
  spread(_, _, Array), made_at(Array, /array, Point, _),
  allocate_array(_, Point, Count), Count >= 0.

least_length(Array, 0) :-
  spread(_, _, Array), made_at(Array, /array, Point, _),
  !has_length(Point).

has_length(Point) :- rest_param(_, _, Point).
has_length(Point) :- allocate_array(_, Point, Count), Count >= 0.
