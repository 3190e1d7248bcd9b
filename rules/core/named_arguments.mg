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

# A parameter for the remaining names gets an object without those that other parameters take.

remaining_names(Call, Procedure, {/object: Made}, Named) :-
  invokes(Call, Procedure, _), rest_named_param(Procedure, _),
  named_arguments(Call, Named), substep(Made, {/remaining: Procedure}, Call).

incoming(Call, Procedure, Parameter, Rest) :-
  remaining_names(Call, Procedure, Rest, _), rest_named_param(Procedure, Parameter).

field(Rest, Name, Value) :-
  remaining_names(_, Procedure, Rest, Named), field(Named, Name, Value),
  !named_param(Procedure, Name, _).

slot(Rest, Name, From) :- remaining_names(_, _, Rest, Named), slot(Named, Name, From).

# A parameter that neither a position nor a name gives takes its default.

unfilled(Site, Procedure, Parameter) :-
  past_arguments(Site, Procedure, Parameter),
  named_param(Procedure, _, Parameter).

unfilled(Site, Procedure, Parameter) :-
  site_target(Site, Procedure), named_param(Procedure, _, Parameter),
  !param(Procedure, _, Parameter).

unnamed(Site, Procedure, Parameter, Name) :-
  unfilled(Site, Procedure, Parameter),
  named_param(Procedure, Name, Parameter), !named_arg(Site, Name, _).

omitted(Site, Procedure, Parameter) :-
  unnamed(Site, Procedure, Parameter, _), !spread_named_arg(Site, _).

left_to_mapping(Call, Procedure, Parameter, Mapping, Name) :-
  unnamed(Site, Procedure, Parameter, Name), spread_named_arg(Site, Variable),
  value(Context, Variable, Mapping), step(Call, Site, Context).

want_property(Mapping, Name) :- left_to_mapping(_, _, _, Mapping, Name).

incoming(Call, Procedure, Parameter, Gap) :-
  left_to_mapping(Call, Procedure, Parameter, Mapping, Name),
  property_value(Mapping, Name, /own, Gap), basic(Gap).
