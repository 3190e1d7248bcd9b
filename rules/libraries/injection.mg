# Injection containers: InversifyJS, tsyringe, TypeDI, NestJS and Awilix. They differ in spelling
# only, and an application has one container in effect, so all share one model:
#
#   needs_token(Token)      something asks the container for a token: a string, a symbol or a class
#   supply(Token, Value)    and gets this value

container_package("inversify"). container_package("tsyringe"). container_package("typedi").
container_package("awilix"). container_package("@nestjs/common"). container_package("@nestjs/core").

# A container runs only what it is asked for, so the general treatment is not for these.
registering_name("awilix", "asFunction"). registering_name("awilix", "asValue"). registering_name("typedi", "set").
registering_name("tsyringe", "register"). registering_name("tsyringe", "registerInstance").
inert_name(Name) :- imported_package(Import), registering_name(Import, Name).

# container_call(Call, Name): a call of a member of anything that comes from such a package.
container_value({/library: Import}) :- requires(_, Import), container_package(Import).
container_value(Member) :- container_value(Base), member(_, Member, Base, _).
container_value({/library: Call}) :- container_value(Callee), library_call(Call, Callee, _).
container_call(Call, Name) :- container_value(Callee), library_call(Call, Callee, _), member(_, Callee, _, Name).

# Registration. provider(Token, How, Value): How is /class, /value, /factory or /alias.

# bind(token).to(Class). The container is a parameter inside a ContainerModule.
binding_call(Call) :- container_value(Container), sends(Call, Container, "bind").
binding_call(Call) :- container_call(Call, "rebind").
binding_call(Call) :- calling(Call, /bind, _).
binding_call(Call) :- sends(Call, /bind, "bind").
found(/bind, "bind", /own, /bind) :- lookup(/bind, "bind").
module_callback(fn:list:cons(/module, Call), Callback) :- container_call(Call, "ContainerModule"), argument(Call, 0, Callback).
calling(Step, Callback, /undefined) :- module_callback(Step, Callback).
supplies(Step, 0, /bind) :- module_callback(Step, _).
yields(Call, {/binding: Call}) :- binding_call(Call).

bound_to(Token, Method, Call) :- binding_call(Bind), argument(Bind, 0, Token), sends(Call, {/binding: Bind}, Method).
binding_method("to", /class). binding_method("toConstantValue", /value). binding_method("toDynamicValue", /factory).
binding_method("toFactory", /factory). binding_method("toService", /alias).
provider(Token, How, Value) :- bound_to(Token, Method, Call), binding_method(Method, How), argument(Call, 0, Value).

# register(token, {useClass}), {provide: token, useClass}, and the short forms.
recipe(Token, Recipe) :- container_call(Call, "register"), argument(Call, 0, Token), argument(Call, 1, Recipe).
recipe(Token, Recipe) :- container_value(_), field(Recipe, "provide", Token).
recipe(Name, Recipe) :- container_call(Call, "register"), argument(Call, 0, Recipes), field(Recipes, Name, Recipe).

recipe_key("useClass", /class). recipe_key("useValue", /value). recipe_key("useFactory", /factory).
recipe_key("useToken", /alias). recipe_key("useExisting", /alias).
provider(Token, How, Value) :- recipe(Token, Recipe), recipe_key(Key, How), field(Recipe, Key, Value).
provider(Token, /class, Class) :- recipe(Token, Class), :match_field(Class, /function, Procedure), procedure_class(Procedure).

registering_method("registerSingleton", /class). registering_method("registerInstance", /value). registering_method("set", /value).
provider(Token, How, Value) :- container_call(Call, Method), registering_method(Method, How), argument(Call, 0, Token), argument(Call, 1, Value).

# Awilix: asClass(Class).singleton()
resolver_function("asClass", /class). resolver_function("asValue", /value). resolver_function("asFunction", /factory).
resolver_function("aliasTo", /alias).
resolver({/library: Call}, How, Value) :- container_call(Call, Name), resolver_function(Name, How), argument(Call, 0, Value).
resolver({/library: Call}, How, Value) :- resolver(Receiver, How, Value), library_call(Call, _, Receiver).
provider(Token, How, Value) :- recipe(Token, Resolver), resolver(Resolver, How, Value).

# A class that is its own token needs no registration; @Service("name") gives it another.
provider(Class, /class, Class) :- needs_token(Class), :match_field(Class, /function, Procedure), procedure_class(Procedure).
provider(Token, /class, Class) :- decorated(Class, "", Call), container_call(Call, "Service"), argument(Call, 0, Token).

# Resolution

resolving_method("get"). resolving_method("getAsync"). resolving_method("getNamed"). resolving_method("resolve").
injects(Call, Token) :- container_call(Call, Method), resolving_method(Method), argument(Call, 0, Token).
needs_token(Token) :- injects(_, Token).
yields(Step, Value) :- injects(Step, Token), supply(Token, Value).

found(Container, "cradle", /own, /cradle) :- lookup(Container, "cradle"), container_value(Container).
needs_token(Name) :- lookup(/cradle, Name).
found(/cradle, Name, /own, Value) :- lookup(/cradle, Name), supply(Name, Value).

# A library's class, or an SDK client's, stands for its instances.
supply(Class, Class) :- needs_token(Class), foreign_kind(Kind), :match_field(Class, Kind, _).

supply(Token, Value) :- needs_token(Token), provider(Token, /value, Value).
needs_token(Other) :- needs_token(Token), provider(Token, /alias, Other).
supply(Token, Value) :- provider(Token, /alias, Other), supply(Other, Value).

provides_with(Token, How, [/injected, Procedure], Maker) :-
  needs_token(Token), provider(Token, How, Maker), How != /value, How != /alias, :match_field(Maker, /function, Procedure).
constructs(Step, Class) :- provides_with(_, /class, Step, Class).
calling(Step, Factory, /undefined) :- provides_with(_, /factory, Step, Factory).
supply(Token, Value) :- provides_with(Token, _, Step, _), yields(Step, Value).

# What a constructor or a field is given: the token of @inject(token), else its declared class.

decorated(Class, Slot, Call) :-
  value(Context, Variable, Decorator), decorator(Owner, Slot, Variable), :match_field(Decorator, /library, Call), value(Context, Owner, Class).
slot_token(Class, Slot, Token) :- decorated(Class, Slot, Call), container_call(Call, Name), :string:matches(Name, "^[iI]nject$"), argument(Call, 0, Token).
slot_token(Class, Slot, Type) :- value(Context, Variable, Type), declared_type(Owner, Slot, Variable), value(Context, Owner, Class).
slot_token(Class, Slot, Token) :- provides_with(_, /class, _, Class), parent(Class, Base), slot_token(Base, Slot, Token), !:string:matches(Slot, "^[0-9]+$").

needs_token(Token) :- provides_with(_, /class, _, Class), slot_token(Class, _, Token).
argument(Step, Index, Value) :- provides_with(_, /class, Step, Class), slot_token(Class, Slot, Token), index_key(Index, Slot), supply(Token, Value).
field(Instance, Slot, Value) :-
  provides_with(_, /class, Step, Class), instance(Step, Class, Instance), slot_token(Class, Slot, Token), supply(Token, Value).

# NestJS lists a factory's arguments. Awilix passes the cradle, or goes by the parameters' names.
listed_token(Step, Index, Token) :-
  provides_with(Provided, /factory, Step, _), recipe(Provided, Recipe), field(Recipe, "inject", Tokens), field(Tokens, Key, Token), index_key(Index, Key).
listed_token(Step, Index, Name) :-
  provides_with(_, _, Step, Maker), resolver(_, _, Maker), :match_field(Maker, /function, Procedure),
  param(Procedure, Index, Parameter), variable(Parameter, Name, _, _).
needs_token(Token) :- listed_token(_, _, Token).
argument(Step, Index, Value) :- listed_token(Step, Index, Token), supply(Token, Value).
argument(Step, 0, /cradle) :- provides_with(_, _, Step, Maker), resolver(_, _, Maker).
argument(Step, 0, Container) :- provides_with(_, /factory, Step, _), container_call(Call, "register"), library_call(Call, _, Container).
