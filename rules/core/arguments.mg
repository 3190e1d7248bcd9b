# How values get from a call's arguments to the parameters of what it calls.

Decl argument(Call, Index, Value)
  descr [doc("The step passes this value at this position, counted from 0."), hook()].

argument(Call, Index, Value) :-
  value(Context, Variable, Value), arg(Site, Index, Variable),
  step(Call, Site, Context).

Decl incoming(Call, Procedure, Target, Value)
  descr [
    doc("The call gives the procedure this value. Target is the parameter that gets it, or a",
        "struct",
        "for what else a call gives, such as the items of a rest parameter."),
    hook()].

incoming(Call, Procedure, Parameter, Value) :-
  invokes(Call, Procedure, _), param(Procedure, Index, Parameter), want_value(Parameter),
  argument(Call, Index, Value).

incoming(Call, Procedure, This, Receiver) :-
  callee(Call, Callee, Receiver), made_at(Callee, /function, Procedure, _),
  self(Procedure, This), want_value(This).

# An argument of the application's own code is wanted if its parameter is. Anything else that is
# called, such as a library, may use all of its arguments.

Decl want_arguments(Site)
  descr [doc("All the arguments of the call at this site can matter."), hook()].

Decl want_arguments_of(Call)
  descr [doc("All the arguments of this step can matter."), hook()].

want_value(Variable) :-
  site_target(Site, Procedure), param(Procedure, Index, Parameter), want_value(Parameter),
  arg(Site, Index, Variable).

want_arguments(Site) :- want_arguments_of(Call), origin(Call, Site, _).

want_arguments(Site) :-
  callee(Call, Callee, _), kind(Callee, Kind), kind_trait(Kind, /foreign), Kind != /builtin,
  origin(Call, Site, _).

want_value(Variable) :- want_arguments(Site), arg(Site, _, Variable).
want_value(Variable) :- want_arguments(Site), spread_arg(Site, _, Variable).

# Parameters that are given no argument

Decl padded(Call, Count, Value)
  descr [doc("The step passes this value at every position from Count on."), hook()].

incoming(Call, Procedure, Parameter, Value) :-
  invokes(Call, Procedure, _), padded(Call, Count, Value),
  param(Procedure, Index, Parameter), Index >= Count, want_value(Parameter).

Decl omitted(Site, Procedure, Parameter)
  descr [doc("The call at this site certainly gives this parameter no argument."), hook()].

Decl past_arguments(Site, Procedure, Parameter)
  descr [doc("The parameter is wanted, and comes after the site's last argument."), inline()].

past_arguments(Site, Procedure, Parameter) :-
  site_target(Site, Procedure), arg_count(Site, Count), !spread_arg(Site, _, _),
  param(Procedure, Index, Parameter), Index >= Count, want_value(Parameter).

omitted(Site, Procedure, Parameter) :-
  past_arguments(Site, Procedure, Parameter),
  !named_param(Procedure, _, Parameter).

incoming(Call, Procedure, Parameter, /undefined) :-
  invokes(Call, Procedure, _), site_of(Call, Site),
  omitted(Site, Procedure, Parameter).
