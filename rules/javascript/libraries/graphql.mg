# GraphQL servers may be given a function that makes their options, with the schema, for each
# request.

uses_graphql(Actor) :-
  loads_package(Import), :string:matches(Import, "graphql|apollo"),
  subject(Actor).

handed(Options) :-
  uses_graphql(_), runs(Step, _), role_of_step(Step, /assumed),
  result(Step, Options), made_at(Options, /object, Point, _), own_key(Point, "schema").

# The option `context`, or what that function returns, is the third argument of every resolver.

context_option(Value) :-
  uses_graphql(_), handed(Options), kind(Options, /object), field(Options, "context", Value).

want_property(Options, "context") :- uses_graphql(_), handed(Options), kind(Options, /object).
resolver_context(Object) :- context_option(Object), kind(Object, /object).

resolver_context(Object) :-
  context_option(Function), runs(Step, Function), result(Step, Object), kind(Object, /object).

argument(Step, 2, Object) :- resolver_context(Object), runs(Step, _), role_of_step(Step, /held).
