# NestJS. The framework is handed the root module, makes the classes that the modules' decorators
# list, and calls their decorated methods.

container_package("@nestjs/common").
container_package("@nestjs/core").

# Its other packages are given clients only to pass them on.
want_from_package(Import) :- imported_package(Import), :string:starts_with(Import, "@nestjs/").

nest_call(Call, Name) :-
  container_call(Call, Import, Name), :string:starts_with(Import, "@nestjs/").

want_options(Call) :- nest_call(Call, _).

# {provide: token, useFactory, inject: [tokens]}

recipe(Token, Recipe) :- nest_call(_, _), field(Recipe, "provide", Token).

passes_token(Step, Index, Token) :-
  provides_with(Provided, /factory, Step, _), recipe(Provided, Recipe),
  field(Recipe, "inject", Tokens), field(Tokens, Key, Token), position_key(Index, Key).

# An application context serves no requests, so it makes only what it is asked for.

managed(Class) :-
  handling_call(Call), nest_call(Call, Name), argument(Call, _, Class),
  :string:starts_with(Name, "create"), Name != "createApplicationContext".

managed(Class) :-
  nest_call(Call, "create"), uses_object({/library: Call}), argument(Call, 0, Class).

managed(Class) :-
  managed(Module), decorated(Module, "", Call),
  :list:member(Key, ["imports", "controllers", "providers"]),
  option_of(Call, 0, Key, Classes), field(Classes, _, Class).

managed(Class) :- managed(Dynamic), field(Dynamic, "module", Class).

# The handlers of @nestjs/cqrs are found by the class's decorator.
endpoint(Class, Method) :-
  managed(Class), decorated(Class, "", Call),
  library_call(Call, Decorator, _), from_package(Decorator, "@nestjs/cqrs"),
  member(Decorator, _, Name), :string:matches(Name, "^(Command|Query|Events)Handler$"),
  :list:member(Method, ["execute", "handle"]).

# Guards, interceptors, pipes, filters and middleware are named by a decorator, given to the
# application or listed as providers. NestJS calls the methods of their interfaces.

lists_its_classes(Import) :- imported_package(Import), :string:starts_with(Import, "@nestjs/").

managed(Class) :-
  managed(Owner), decorated(Owner, _, Call),
  nest_call(Call, Name), :string:starts_with(Name, "Use"),
  argument(Call, _, Class), class_value(Class).

managed(Class) :- managed(Recipe), field(Recipe, "useClass", Class).

endpoint(Class, Method) :-
  managed(Class), nest_call(_, _), has_method(Class, Method),
  :list:member(Method, [
    "canActivate", "intercept", "transform", "catch", "onModuleInit", "onApplicationBootstrap"]).

# AuthGuard("name") runs the Passport strategy that has this name, or else one with no name.

passport_call(Call, Name) :- package_call(Call, "@nestjs/passport", Name).

strategy(Class, Call) :-
  managed(Class), parent(Class, {/library: Call}), passport_call(Call, "PassportStrategy").

guard_argument(Value) :- passport_call(Call, "AuthGuard"), argument(Call, 0, Value).
want_fields(Names) :- guard_argument(Names), kind(Names, /array).
guard_argument(Name) :- guard_argument(Names), kind(Names, /array), field(Names, _, Name).

endpoint(Class, "validate") :- strategy(Class, Call), argument(Call, 1, Name), guard_argument(Name).

endpoint(Class, "validate") :-
  strategy(Class, Call), site_of(Call, Site), arg_count(Site, 1), passport_call(_, "AuthGuard").
