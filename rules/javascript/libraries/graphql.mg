# GraphQL servers may be given a function that makes their options, with the schema, for each
# request.

uses_graphql(Actor) :-
  loads_package(Import), :string:matches(Import, "graphql|apollo"),
  subject(Actor).

handed(Options) :-
  uses_graphql(_), runs(Step, _), role_of_step(Step, /assumed),
  result(Step, Options), made_at(Options, /object, Point, _), own_key(Point, "schema").
