# Awilix: container.register({name: asClass(Class).singleton()}). What it makes is passed the
# cradle, which has every registration as a property, or else one value for each parameter's name.

container_package("awilix").

# A container runs only what it is asked for, so the general treatment of libraries is not for
# these.
passive_member(Name) :- imported_package("awilix"), :list:member(Name, ["asFunction", "asValue"]).

resolver_function("asClass", /class).
resolver_function("asValue", /value).
resolver_function("asFunction", /factory).
resolver_function("aliasTo", /alias).

resolver({/library: Call}, How, Value) :-
  container_call(Call, "awilix", Name), resolver_function(Name, How),
  argument(Call, 0, Value).

resolver({/library: Call}, How, Value) :-
  resolver(Receiver, How, Value), library_call(Call, _, Receiver).

registers_names(Call) :- container_call(Call, "awilix", "register").
want_options(Call) :- registers_names(Call).

named_resolver(Name, Resolver) :- registers_names(Call), option_of(Call, 0, Name, Resolver).

named_resolver(Name, Resolver) :-
  registers_names(Call),
  argument(Call, 0, Name), argument(Call, 1, Resolver).

provider(Name, How, Value) :- named_resolver(Name, Resolver), resolver(Resolver, How, Value).

property_value(Container, "cradle", /own, /cradle) :-
  want_property(Container, "cradle"),
  container_value(Container, "awilix").

want_token(Name) :- want_property(/cradle, Name).
property_value(/cradle, Name, /own, Value) :- want_property(/cradle, Name), injected(Name, Value).

resolver_step(Step, Procedure) :-
  provides_with(_, _, Step, Maker), resolver(_, _, Maker),
  made_at(Maker, /function, Procedure, _).

argument(Step, 0, /cradle) :- resolver_step(Step, _).

passes_token(Step, Index, Name) :-
  resolver_step(Step, Procedure),
  param(Procedure, Index, Parameter), variable(Parameter, Name, _, _).
