# Context sensitivity: which calls of a procedure are kept apart.
#
# At /full, each chain of calls has a context of its own, however long it is, and a recursive call
# goes back into the context that it came from.

invokes(Call, Procedure, Scope) :-
  calling(Call, Callee, _), :match_field(Callee, /function, Procedure), :match_field(Callee, /in, Scope), !is_continuation(Procedure).
invokes(Call, Procedure, Scope) :-
  calling(Call, Callee, _), :match_field(Callee, /function, Procedure), is_continuation(Procedure), :match_field(Callee, /in, Scope),
  :match_cons(Call, Site, _), !resuming_site(Site).

enters(Call, fn:list:cons(Procedure, Call), Procedure) :-
  invokes(Call, Procedure, _), sensitivity(/full), origin(Call, _, Caller), fn:list:contains(Caller, Procedure) = /false .
reenters(Call, Procedure, Scope, Caller) :-
  invokes(Call, Procedure, Scope), sensitivity(/full), origin(Call, _, Caller), fn:list:contains(Caller, Procedure) = /true .

# A procedure that is on the stack is not always recursing: a callback may use the very helper that
# calls it. So the search for the earlier run goes from a callback to where it was made, and passes
# over the helper. Only for a callback's own repetition does it take the whole stack, to make sure of an end.

searches(Call, Procedure, /whole, Caller) :- reenters(Call, Procedure, Scope, Caller), Scope != Caller, fn:list:contains(Scope, /handler) = /true .
searches(Call, Procedure, /lexical, Caller) :- reenters(Call, Procedure, Caller, Caller).
searches(Call, Procedure, /lexical, Caller) :- reenters(Call, Procedure, Scope, Caller), fn:list:contains(Scope, /handler) = /false .

passes(Call, Procedure, Way, Context) :-
  searches(Call, Procedure, Way, Context), :match_cons(Context, Other, _), Other != Procedure, fn:list:contains(Context, Procedure) = /true .
searches(Call, Procedure, Way, Below) :- passes(Call, Procedure, Way, Context), leads_back(Context, Way, Below).
enters(Call, Context, Procedure) :- searches(Call, Procedure, _, Context), :match_cons(Context, Running, _), Running = Procedure.
enters(Call, fn:list:cons(Procedure, Call), Procedure) :- searches(Call, Procedure, _, Context), fn:list:contains(Context, Procedure) = /false .

# leads_back(Context, Way, Below). A context that no call made, such as that of a run for a library, is just its tail.
passed_call(Context, Procedure, Call) :- passes(_, _, _, Context), :match_cons(Context, Procedure, Call).
came_from(Context, Scope, Caller) :- passed_call(Context, Procedure, Call), invokes(Call, Procedure, Scope), origin(Call, _, Caller).
leads_back(Context, /whole, Caller) :- came_from(Context, _, Caller).
leads_back(Context, /lexical, Scope) :- came_from(Context, Scope, _), fn:list:contains(Scope, /handler) = /true .
leads_back(Context, /lexical, Caller) :- came_from(Context, Scope, Caller), fn:list:contains(Scope, /handler) = /false .
leads_back(Context, Way, Rest) :- passes(_, _, Way, Context), :match_cons(Context, Role, Rest), type_of(Role, /name).

# A helper that calls its callback in several places, as with done(error) and done(null, data), would
# double the contexts at each level of nesting. So a function that is written as an argument is run
# once for them all, as a step of the call that it was passed to.

continuation(Procedure, Site) :- closure(_, Variable, Procedure), arg(Site, _, Variable), procedure(Procedure, _, "").
is_continuation(Procedure) :- continuation(Procedure, _).

parameter_alias(Parameter, Parameter) :- param(_, _, Parameter).
parameter_alias(Variable, Parameter) :- parameter_alias(Outer, Parameter), capture(_, /outer, Outer, Variable).
calls_parameter(Site, Parameter) :- call(_, Site, Variable), parameter_alias(Variable, Parameter).
parameter_calls(Parameter, Count) :- calls_parameter(_, Parameter) |> do fn:group_by(Parameter), let Count = fn:count().
resuming_site(Site) :- calls_parameter(Site, Parameter), parameter_calls(Parameter, Count), Count > 1.

resuming(Call, Procedure, Scope, Callee) :-
  calling(Call, Callee, _), :match_cons(Call, Site, _), resuming_site(Site),
  :match_field(Callee, /function, Procedure), is_continuation(Procedure), :match_field(Callee, /in, Scope).
invokes(Call, Procedure, Scope) :- resuming(Call, Procedure, Scope, _), fn:list:contains(Scope, /handler) = /false .
resumes(Call, fn:list:cons(/resumed, fn:list:cons(Passed, Scope)), Callee) :-
  resuming(Call, Procedure, Scope, Callee), fn:list:contains(Scope, /handler) = /true, continuation(Procedure, Passed).
calling(Step, Callee, /undefined) :- resumes(_, Step, Callee).
argument(Step, Index, Value) :- resumes(Call, Step, _), argument(Call, Index, Value).
counting(Call) :- resumes(Call, _, _).
supplies(Step, Count, /undefined) :- resumes(Call, Step, _), count_of(Call, Count).
yields(Call, Value) :- resumes(Call, Step, _), yields(Step, Value).

# Code that is too tangled for that keeps only the last two sites (/recent), or none.

phase(Call, /handler) :- invokes(Call, _, _), sensitivity(Level), Level != /full, fn:list:contains(Call, /handler) = /true .
phase(Call, /loading) :- invokes(Call, _, _), sensitivity(Level), Level != /full, fn:list:contains(Call, /handler) = /false .

previous_site(Call, Site) :- sensitivity(/recent), origin(Call, _, Caller), :match_cons(Caller, _, Step), :match_cons(Step, Site, _).
previous_site(Call, 0) :- sensitivity(/recent), origin(Call, _, Caller), fn:list:len(Caller) < 2.

enters(Call, [Procedure, Site, Previous, Phase], Procedure) :-
  invokes(Call, Procedure, _), previous_site(Call, Previous), origin(Call, Site, _), phase(Call, Phase).
enters(Call, [Procedure, Phase], Procedure) :- invokes(Call, Procedure, _), sensitivity(/none), phase(Call, Phase).
