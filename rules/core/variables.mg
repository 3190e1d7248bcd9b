# What each variable can hold.
#
# The analysis is driven by demand. A variable gets values only once want_value asks for them, and
# each rule that moves a value forward has a twin that passes the demand backward. So code whose
# results never reach a call or a name, such as the text of a log line, costs nothing.

Decl frame(Context, Procedure)
  descr [doc("The procedure runs in this context."), hook()].

# An actor's budget of derived facts grows with the code that it reaches, but not with its contexts.
Decl reached(Procedure)
  descr [doc("The procedure runs in some context."), allowance(1000)].

reached(Procedure) :- frame(_, Procedure).

# Values that the source spells out.

Decl evaluated(Context, Procedure, Variable)
  descr [doc("The procedure runs in this context, and the variable is wanted."), inline()].

evaluated(Context, Procedure, Variable) :- frame(Context, Procedure), want_value(Variable).

value(Context, Variable, Text) :-
  literal(Procedure, Variable, Text), !prose(Variable),
  evaluated(Context, Procedure, Variable).

value(Context, Variable, Constant) :-
  constant(Procedure, Variable, Constant),
  evaluated(Context, Procedure, Variable).

value(Context, Variable, {/object: Step}) :-
  allocate(Procedure, Variable),
  evaluated(Context, Procedure, Variable),
  step(Step, Variable, Context).

value(Context, Variable, {/array: Step}) :-
  allocate_array(Procedure, Variable, _),
  evaluated(Context, Procedure, Variable),
  step(Step, Variable, Context).

value(Context, Variable, {/function: Step}) :-
  closure(Procedure, Variable, Inner),
  evaluated(Context, Procedure, Variable),
  step(Step, Inner, Context).

value(Context, Variable, {/text: Step}) :-
  concat(Procedure, Variable, _), !prose(Variable),
  evaluated(Context, Procedure, Variable),
  step(Step, Variable, Context).

# Log lines and other prose name nothing, and are most of the strings that code builds.

value(Context, Variable, /unknown) :-
  prose_in(Procedure, Variable),
  evaluated(Context, Procedure, Variable).

prose_in(Procedure, Variable) :-
  concat(Procedure, Variable, _),
  concat_part(Variable, 0, Part),
  literal(_, Part, Text), is_prose(Text).

prose_in(Procedure, Variable) :-
  literal(Procedure, Variable, Text),
  :string:contains(Text, " "), :string:matches(Text, "(?s).{48}"), is_prose(Text),
  !is_part(Variable).

prose(Variable) :- prose_in(_, Variable).
is_part(Part) :- concat_part(_, _, Part).

# To = From

want_value(From) :- want_value(To), assign(To, From).
value(Context, To, Value) :- value(Context, From, Value), assign(To, From), want_value(To).

# The result of a call or a read is the value of its site.

value(Context, Site, Value) :-
  result(Step, Value), lacks_trait(Value, /unread),
  step(Step, Site, Context), want_value(Site).

# First || Second, and default values. Second counts only where First may be absent.

want_value(First) :- want_value(To), fallback(To, First, _).

value(Context, To, Value) :-
  value(Context, First, Value), fallback(To, First, _), want_value(To),
  !absent(Value), !:string:starts_with(Value, "«unset:").

falls_back(Context, To) :- value(Context, First, Value), fallback(To, First, _), doubtful(Value).

falls_back(Context, To) :-
  value(Context, First, Value), fallback(To, First, _),
  :string:starts_with(Value, "«unset:").

falls_back(Context, To) :-
  value(Context, First, Value), fallback(To, First, _),
  has_trait(Value, /unread).

want_value(Second) :- falls_back(_, To), want_value(To), fallback(To, _, Second).

value(Context, To, Value) :-
  falls_back(Context, To), fallback(To, _, Second),
  value(Context, Second, Value).

absent(/undefined).
absent(/false).
absent("").

Decl doubtful(Value)
  descr [doc("The value is absent, or may be.")].

doubtful(/unknown).
doubtful(Value) :- absent(Value).

# An unset variable that falls back to "" is usually written so for a type checker. As a whole name
# it is still the variable that is meant, while inside a longer name it counts as empty.
value(Context, To, {/optional: Symbol}) :-
  value(Context, First, Symbol), fallback(To, First, Second), literal(_, Second, ""),
  symbol_parts(Symbol, "unset", _).
