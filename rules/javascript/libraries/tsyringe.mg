# tsyringe: container.register(token, {useClass}). A factory is passed the container.

container_package("tsyringe").
passes_itself("tsyringe").

registering_method("tsyringe", "registerSingleton", /class).
registering_method("tsyringe", "registerInstance", /value).

# A container runs only what it is asked for, so the general treatment of libraries is not for
# these.
passive_member(Name) :-
  imported_package("tsyringe"), :list:member(Name, ["register", "registerInstance"]).

registration(Call) :- container_call(Call, "tsyringe", "register").
recipe(Token, Recipe) :- registration(Call), argument(Call, 0, Token), argument(Call, 1, Recipe).

# @registry([{token, useClass}])

want_options(Call) :- container_call(Call, "tsyringe", "registry").

recipe(Token, Recipe) :-
  container_call(Call, "tsyringe", "registry"),
  option_of(Call, 0, _, Recipe), field(Recipe, "token", Token).
