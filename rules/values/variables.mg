# Reaching values: what each variable can hold while one actor, the subject, runs.
#
#   frame(Context, Procedure)        the procedure runs in this context
#   value(Context, Variable, Value)  and there the variable can hold this value
#
# A context is the stack of calls that led to a procedure, as a list; top-level code has []. A step,
# [Site | Context], is one call or load in one context. Work that is done for a step, such as a
# callback that it runs, is the step [Role | Step]. yields(Step, Value) gives any step's result.
#
# A value is a string, a constant such as /undefined or /unknown, or a struct whose first field
# tells its kind:
#
#   {/object: Point, /in: Context}        {/array: Step}     {/text: Step}     a string being built
#   {/function: Procedure, /in: Context}  {/map: Step}       {/data: Step}     read at run time
#   {/instance: Class, /in: Step}         {/bound: Step}     {/library: Step}  made by unread code
#
# Promises and JSON are transparent: a promise is what it settles to, and JSON is what it encodes.

# An actor's budget of derived facts grows with the code that it reaches, but not with its contexts.
Decl reached(Procedure) descr [allowance(1000)].
reached(Procedure) :- frame(_, Procedure).

value(Context, Variable, Text) :- frame(Context, Procedure), literal(Procedure, Variable, Text), !prose(Variable).
value(Context, Variable, /unknown) :- frame(Context, Procedure), literal(Procedure, Variable, _), prose(Variable).
value(Context, Variable, Constant) :- frame(Context, Procedure), constant(Procedure, Variable, Constant).

value(Context, Variable, {/object: Variable, /in: Context}) :-
  frame(Context, Procedure), allocate(Procedure, Variable).
value(Context, Variable, {/array: fn:list:cons(Variable, Context)}) :-
  frame(Context, Procedure), allocate_array(Procedure, Variable, _).
value(Context, Variable, {/function: Inner, /in: Context}) :-
  frame(Context, Procedure), closure(Procedure, Variable, Inner).
value(Context, Variable, {/text: fn:list:cons(Variable, Context)}) :-
  frame(Context, Procedure), concat(Procedure, Variable, _), !prose(Variable).

# Log lines and other prose name nothing, and are most of the strings that code builds.
value(Context, Variable, /unknown) :- frame(Context, Procedure), concat(Procedure, Variable, _), prose(Variable).
prose(Variable) :- concat_part(Variable, 0, Part), literal(_, Part, Text), is_prose(Text).
prose(Variable) :- literal(_, Variable, Text), :string:contains(Text, " "), :string:matches(Text, "(?s).{48}"), is_prose(Text), !is_part(Variable).
is_part(Part) :- concat_part(_, _, Part).

value(Context, To, Value) :- value(Context, From, Value), assign(To, From).
value(Context, To, Value) :- value(Context, From, Value), assign_in(To, From, Region), entered(Context, Region).

# The result of a call or a load is the value of its site.
value(Context, Site, Value) :- yields(Step, Value), :match_cons(Step, Site, Context), type_of(Site, /number).

# First || Second, and default values. Second counts only where First may be absent.

value(Context, To, Value) :-
  value(Context, First, Value), fallback(To, First, _), !absent(Value), !:string:starts_with(Value, "«unset:").
value(Context, To, Value) :- falls_back(Context, To), fallback(To, _, Second), value(Context, Second, Value).

# process.env.TABLE || "" is there to satisfy a type checker, so as a whole name the variable is still
# what is meant. As a part of one, «blank:» makes it count as empty.
value(Context, To, fn:string:concat(Value, "«blank:»")) :-
  value(Context, First, Value), fallback(To, First, Second), :string:matches(Value, "^«unset:[^»]*»$"), literal(_, Second, "").

falls_back(Context, To) :- value(Context, First, Value), fallback(To, First, _), doubtful(Value).
falls_back(Context, To) :- value(Context, First, Value), fallback(To, First, _), :string:starts_with(Value, "«unset:").
falls_back(Context, To) :-
  value(Context, First, Value), fallback(To, First, _), unread_kind(Kind), :match_field(Value, Kind, _).

absent(/undefined).
absent(/false).
absent("").

doubtful(/unknown).
doubtful(Value) :- absent(Value).

# Values of which only the origin is known.
unread_kind(/data).
unread_kind(/library).

# Captured variables. A module runs once, so its variables are those of the empty context.

shared_value(Procedure, Variable, Value) :- reached(Procedure), capture(Procedure, /module, Outer, Variable), value([], Outer, Value).
value(Context, Variable, Value) :- frame(Context, Procedure), shared_value(Procedure, Variable, Value).
value(Context, Variable, Value) :-
  encloses(Scope, Context, Procedure), capture(Procedure, /outer, Outer, Variable), value(Scope, Outer, Value).

value([], Outer, Value) :- value(_, From, Value), capture_write(_, /module, Outer, From).
value(Scope, Outer, Value) :-
  value(Context, From, Value), capture_write(Procedure, /outer, Outer, From), encloses(Scope, Context, Procedure).
