# Callbacks that a helper calls in several places, as in
#
#   function load(key, done) { ...done(error)...; ...done(null, item)... }
#
# These are one continuation, which goes on with an error or with an item. So a function that is
# written as an argument runs once for all those places, as a substep of the call it is passed to.

Decl continuation(Procedure, Site)
  descr [doc("The procedure is a function without a name, written as an argument of this call.")].

continuation(Procedure, Site) :-
  closure(_, Variable, Procedure), arg(Site, _, Variable),
  procedure(Procedure, _, "").

# resuming_site(Site): one of several calls of the same parameter.

parameter_alias(Parameter, Parameter) :- param(_, _, Parameter).

parameter_alias(Variable, Parameter) :-
  parameter_alias(Outer, Parameter),
  capture(_, /outer, Outer, Variable).

Decl calls_parameter(Site, Parameter)
  descr [doc("The site calls this parameter of its own procedure, or of an enclosing one.")].

calls_parameter(Site, Parameter) :- call(_, Site, Variable), parameter_alias(Variable, Parameter).

parameter_calls(Parameter, Count) :-
  calls_parameter(_, Parameter)
  |> do fn:group_by(Parameter), let Count = fn:count().

resuming_site(Site) :-
  calls_parameter(Site, Parameter), parameter_calls(Parameter, Count), Count > 1,
  reports_outcome(Parameter).

# A call that leaves something out reports an outcome. Where none does, as in visit("get", a) and
# visit("put", b), each call is a task of its own, and their arguments must not be mixed.

reports_outcome(Parameter) :- calls_parameter(Site, Parameter), arg_count(Site, 0).

reports_outcome(Parameter) :-
  calls_parameter(Site, Parameter), arg(Site, _, Variable), constant(_, Variable, /undefined).

reports_outcome(Parameter) :-
  calls_parameter(Site, Parameter), arg_count(Site, Count),
  calls_parameter(Other, Parameter), arg_count(Other, More), More > Count.

invokes(Call, Procedure, Scope) :-
  callee(Call, Callee, _), made_at(Callee, /function, Procedure, Scope), continuation(Procedure, _),
  site_of(Call, Site), !resuming_site(Site).

resuming(Call, Callee, Procedure, Scope) :-
  callee(Call, Callee, _), site_of(Call, Site), resuming_site(Site),
  made_at(Callee, /function, Procedure, Scope), continuation(Procedure, _).

# What was made while the modules loaded may be called for any request, so those calls stay apart.
invokes(Call, Procedure, Scope) :- resuming(Call, _, Procedure, Scope), while_loading(Scope).

resumes(Call, Resumed, Callee) :-
  resuming(Call, Callee, Procedure, Scope), in_handler(Scope),
  continuation(Procedure, Site), step(Passed, Site, Scope), substep(Resumed, /resumed, Passed).

callee(Resumed, Callee, /undefined) :- resumes(_, Resumed, Callee).
forwards_arguments(Call, 0, Resumed, 0) :- resumes(Call, Resumed, _).
result(Call, Value) :- resumes(Call, Resumed, _), result(Resumed, Value).
