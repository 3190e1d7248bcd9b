# Arguments that are given by name, as in put_item(TableName=name, **options).
#
# A call's named arguments are the fields of one object. So a library that takes only names, as
# boto3 does, has the same input as one that takes an object.

Decl named_arguments(Call, Object)
  descr [doc("The step's named arguments are the fields of this object."), inline()].

named_arguments(Call, Object) :- substep(Made, /named, Call), Object = {/object: Made}.

names_argument(Site, Variable) :- named_arg(Site, _, Variable).
names_argument(Site, Variable) :- spread_named_arg(Site, Variable).

want_value(Variable) :- want_arguments(Site), names_argument(Site, Variable).
want_value(Variable) :- site_target(Site, _), names_argument(Site, Variable).

field(Object, Name, Value) :-
  value(Context, Variable, Value), named_arg(Site, Name, Variable),
  step(Call, Site, Context), named_arguments(Call, Object).

copies_fields(Object, Mapping) :-
  value(Context, Variable, Mapping), spread_named_arg(Site, Variable),
  step(Call, Site, Context), named_arguments(Call, Object).

takes_named(Call, Procedure, Parameter, Object, Name) :-
  invokes(Call, Procedure, _), named_param(Procedure, Name, Parameter), want_value(Parameter),
  named_arguments(Call, Object).

want_property(Object, Name) :- takes_named(_, _, _, Object, Name).

incoming(Call, Procedure, Parameter, Value) :-
  takes_named(Call, Procedure, Parameter, Object, Name),
  property_value(Object, Name, /own, Value), Value != /undefined .

incoming(Call, Procedure, Parameter, Object) :-
  invokes(Call, Procedure, _), rest_named_param(Procedure, Parameter),
  named_arguments(Call, Object).

# A parameter that neither a position nor a name gives takes its default.

unfilled(Site, Procedure, Parameter) :-
  past_arguments(Site, Procedure, Parameter),
  named_param(Procedure, _, Parameter).

unfilled(Site, Procedure, Parameter) :-
  site_target(Site, Procedure), named_param(Procedure, _, Parameter),
  !param(Procedure, _, Parameter).

omitted(Site, Procedure, Parameter) :-
  unfilled(Site, Procedure, Parameter),
  named_param(Procedure, Name, Parameter), !named_arg(Site, Name, _).
