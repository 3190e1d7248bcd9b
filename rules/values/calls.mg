# Calls, and the contexts that keep one caller's values from another's.
#
#   calling(Call, Callee, Receiver)   a step calls this value
#   argument(Call, Index, Value)
#   enters(Call, Context, Procedure)  and so a procedure runs in this context

calling(fn:list:cons(Site, Context), Callee, /undefined) :- value(Context, Variable, Callee), call(_, Site, Variable).
calling(fn:list:cons(Site, Context), Callee, Receiver) :-
  value(Context, Variable, Callee), call_on(_, Site, Variable, This), value(Context, This, Receiver).

argument(fn:list:cons(Site, Context), Index, Value) :- value(Context, Variable, Value), arg(Site, Index, Variable).

spreads(fn:list:cons(Site, Context), Start, Array) :- value(Context, Variable, Array), spread_arg(Site, Start, Variable).
argument(Call, fn:plus(Start, Index), Value) :- spreads(Call, Start, Array), field(Array, Key, Value), index_key(Index, Key).
argument(Call, fn:plus(Start, Offset), Value) :- spreads(Call, Start, Array), field(Array, "[]", Value), first_few(Offset).
argument(Call, fn:plus(Start, Offset), /unknown) :- spreads(Call, Start, /unknown), first_few(Offset).
argument(Call, fn:plus(Start, Offset), /unknown) :-
  spreads(Call, Start, Array), unread_kind(Kind), :match_field(Array, Kind, _), first_few(Offset).

first_few(0). first_few(1). first_few(2).
index_key(0, "0"). index_key(1, "1"). index_key(2, "2"). index_key(3, "3"). index_key(4, "4").
index_key(5, "5"). index_key(6, "6"). index_key(7, "7"). index_key(8, "8"). index_key(9, "9").

# Methods. Each receiver is looked up apart, so that a method runs only on objects that have it.

sends(fn:list:cons(Site, Context), Receiver, Key) :- value(Context, Variable, Receiver), call_method(_, Site, Variable, Key).
sends_by(fn:list:cons(Site, Context), Receiver, KeyValue) :-
  value(Context, Variable, Receiver), call_computed(_, Site, Variable, Index), value(Context, Index, KeyValue).
keying(KeyValue) :- sends_by(_, _, KeyValue).
sends(Call, Receiver, Key) :- sends_by(Call, Receiver, KeyValue), read_key(KeyValue, Key).

dispatches(Call, Receiver, Key) :- sends(Call, Receiver, Key), defining_kind(Kind), :match_field(Receiver, Kind, _).
dispatches(Call, Receiver, Key) :- sends(Call, Receiver, Key), !universal_method(Key), foreign_kind(Kind), :match_field(Receiver, Kind, _).
dispatches(Call, Receiver, Key) :- sends(Call, Receiver, Key), !builtin_method(Key), :match_field(Receiver, /data, _).
dispatches(Call, Array, Key) :- sends(Call, Array, Key), :match_field(Array, /array, _), :string:matches(Key, "^([0-9]+|\\[\\])$").

reads(fn:list:cons(Receiver, Call), Receiver, Key) :- dispatches(Call, Receiver, Key).
calling(Call, Callee, Receiver) :- yields(Lookup, Callee), :match_cons(Lookup, Receiver, Call), dispatches(Call, Receiver, _).

# Values whose methods the application defines, and those whose methods are modelled.
defining_kind(/object).
defining_kind(/instance).
defining_kind(/function).
foreign_kind(/library).

# new

constructs(fn:list:cons(Site, Context), Class) :- value(Context, Variable, Class), construct(_, Site, Variable).
instance(Call, Class, {/instance: Procedure, /in: Call}) :- constructs(Call, Class), :match_field(Class, /function, Procedure).
yields(Call, Instance) :- instance(Call, _, Instance).
calling(Call, Class, Instance) :- instance(Call, Class, Instance).
calling(Call, Class, /undefined) :- constructs(Call, Class), foreign_kind(Kind), :match_field(Class, Kind, _).
calling(Call, Class, /undefined) :- constructs(Call, Class), :match_field(Class, /data, _).
calling(Call, /unknown, /undefined) :- constructs(Call, /unknown).

lookup(Class, "prototype") :- instance(_, Class, _).
parent(Instance, Prototype) :- instance(_, Class, Instance), found(Class, "prototype", /own, Prototype).
found(Function, "prototype", /own, {/object: Procedure, /in: Context}) :-
  lookup(Function, "prototype"), :match_field(Function, /function, Procedure), procedure(Procedure, /function, _),
  :match_field(Function, /in, Context).

# origin(Step, Site, Context): the call or load in the source on whose behalf a step is taken.

locating(Call) :- invokes(Call, _, _).
locating(Parent) :- locating(Step), :match_cons(Step, Role, Parent), type_of(Role, Type), Type != /number .
origin(Step, Site, Context) :- locating(Step), :match_cons(Step, Site, Context), type_of(Site, /number).
origin(Step, Site, Context) :-
  locating(Step), :match_cons(Step, Role, Parent), type_of(Role, Type), Type != /number, origin(Parent, Site, Context).

# Into the procedure, and back.

frame(Context, Procedure) :- enters(_, Context, Procedure).
encloses(Scope, Context, Procedure) :- enters(Call, Context, Procedure), capture(Procedure, /outer, _, _), invokes(Call, Procedure, Scope).
encloses(Scope, Context, Procedure) :- enters(Call, Context, Procedure), capture_write(Procedure, /outer, _, _), invokes(Call, Procedure, Scope).

value(Context, Parameter, Value) :- enters(Call, Context, Procedure), param(Procedure, Index, Parameter), argument(Call, Index, Value).
value(Context, This, Receiver) :-
  enters(Call, Context, Procedure), self(Procedure, This), calling(Call, Callee, Receiver),
  :match_field(Callee, /function, Called), Called = Procedure.

value(Context, Parameter, /undefined) :-
  enters(Call, Context, Procedure), :match_cons(Call, Site, _), arg_count(Site, Count), !has_spread(Site),
  param(Procedure, Index, Parameter), Index >= Count.

# supplies(Call, Count, Rest): a modelled or spread call passes Count arguments, and Rest for any others.
value(Context, Parameter, Rest) :-
  enters(Call, Context, Procedure), supplies(Call, Count, Rest), param(Procedure, Index, Parameter), Index >= Count.

gathers(Call, Start, Context, Parameter, {/array: fn:list:cons(Parameter, Context)}) :-
  enters(Call, Context, Procedure), rest_param(Procedure, Start, Parameter).
value(Context, Parameter, Array) :- gathers(_, _, Context, Parameter, Array).
field(Array, Key, Value) :- gathers(Call, Start, _, _, Array), argument(Call, Index, Value), index_key(fn:minus(Index, Start), Key).

# count_of(Call, Count), on demand: forwarding ...args must not make a given argument seem missing.

has_spread(Site) :- spread_arg(Site, _, _).
counting(Call) :- gathers(Call, _, _, _, _).
count_of(Call, Count) :- counting(Call), :match_cons(Call, Site, _), arg_count(Site, Count), !has_spread(Site).
count_of(Call, Count) :- counting(Call), supplies(Call, Count, _), index_key(Count, _).

supplies(Call, fn:plus(Start, Count), /undefined) :- spreads(Call, Start, Array), length_of(Array, Count).
length_of(Array, fn:minus(Count, Start)) :- gathers(Call, Start, _, _, Array), count_of(Call, Count), Count > Start.
length_of(Array, 0) :- gathers(Call, Start, _, _, Array), count_of(Call, Count), Count <= Start.

spread_from(Array, Point) :- spreads(_, _, Array), :match_field(Array, /array, Step), :match_cons(Step, Point, _).
length_of(Array, Count) :- spread_from(Array, Point), allocate_array(_, Point, Count), Count >= 0.
length_of(Array, 0) :- spread_from(Array, Point), !has_length(Point).
has_length(Point) :- rest_param(_, _, Point).
has_length(Point) :- allocate_array(_, Point, Count), Count >= 0.

returns(Context, Procedure, Value) :- value(Context, Variable, Value), return(Procedure, Variable).
yields(Call, Value) :- enters(Call, Context, Procedure), returns(Context, Procedure, Value).

yields(Call, /undefined) :- calling(Call, /undefined, _).
