# Fastify and hapi: a plugin is passed the server, and gives it routes whose handlers are in
# options.

uses_plugins(Actor) :-
  :list:member(Import, ["fastify", "@hapi/hapi", "hapi"]), loads_package(Import),
  subject(Actor).

handed(Route) :-
  uses_plugins(_), :list:member(Method, ["route", "get", "post", "put", "patch", "delete"]),
  given_call(Call, Method), argument(Call, _, Route), has_trait(Route, /literal).
