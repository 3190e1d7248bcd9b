# Injection containers. They differ in spelling only, and an application has one container in
# effect, so all share this model. Each container's file in libraries/ adds its spellings.
#
# A token is what code asks a container for: a string, a symbol or a class.

Decl container_package(Import)
  descr [doc("The package is an injection container."), hook()].

want_from_package(Import) :- container_package(Import).

Decl container_value(Value, Import)
  descr [doc("The value comes from this container's package.")].

container_value(Value, Import) :- from_package(Value, Import), container_package(Import).

Decl container_call(Call, Import, Name)
  descr [doc("The step calls this member of something that comes from a container's package.")].

container_call(Call, Import, Name) :-
  container_value(Callee, Import),
  library_call(Call, Callee, _), member(Callee, _, Name).

# Registration

Decl provider(Token, How, Value)
  descr [doc("The token is registered with this /class, /value, /factory or /alias."), hook()].

Decl registering_method(Import, Name, How)
  descr [doc("This method of the container takes a token and its provider."), hook()].

provider(Token, How, Value) :-
  container_call(Call, Import, Name), registering_method(Import, Name, How),
  argument(Call, 0, Token), argument(Call, 1, Value).

Decl recipe(Token, Recipe)
  descr [doc("The token is registered with a class, or an object such as {useClass}."), hook()].

recipe_key("useClass", /class).
recipe_key("useValue", /value).
recipe_key("useFactory", /factory).
recipe_key("useToken", /alias).
recipe_key("useExisting", /alias).

want_fields(Recipe) :- recipe(_, Recipe), kind(Recipe, /object).

provider(Token, How, Value) :-
  recipe(Token, Recipe), recipe_key(Key, How), field(Recipe, Key, Value).

provider(Token, /class, Class) :- recipe(Token, Class), class_value(Class).

Decl class_value(Value)
  descr [doc("The value is one of the application's classes."), inline()].

class_value(Value) :- made_at(Value, /function, Procedure, _), procedure(Procedure, /class, _).

# A class that is its own token needs no registration.
provider(Class, /class, Class) :- want_token(Class), class_value(Class).

# Resolution

Decl want_token(Token)
  descr [doc("Something asks the container for this token."), hook()].

Decl injected(Token, Value)
  descr [doc("The container gives this value for the token."), hook()].

resolves(Call, Token) :-
  container_call(Call, _, Method), :list:member(Method, ["get", "getAsync", "getNamed", "resolve"]),
  argument(Call, 0, Token).

want_token(Token) :- resolves(_, Token).
result(Call, Value) :- resolves(Call, Token), injected(Token, Value).

# A library's class, or an SDK client's, stands for its instances.
injected(Class, Class) :- want_token(Class), has_trait(Class, /foreign).

# A token that is not known would be the same as every other such token, so it gets nothing.

known_token(Token) :- want_token(Token), !basic(Token).
injected(Token, Value) :- known_token(Token), provider(Token, /value, Value).
want_token(Other) :- want_token(Token), provider(Token, /alias, Other).
injected(Token, Value) :- provider(Token, /alias, Other), injected(Other, Value).

Decl provides_with(Token, How, Step, Maker)
  descr [doc("In this step, the container runs a /class or a /factory to make the token's value.")].

provides_with(Token, How, Step, Maker) :-
  known_token(Token), provider(Token, How, Maker), How != /value, How != /alias,
  Maker = {/function: Made}, substep(Step, /injected, Made).

constructs(Step, Class) :- provides_with(_, /class, Step, Class).
callee(Step, Factory, /undefined) :- provides_with(_, /factory, Step, Factory).

Decl passes_itself(Import)
  descr [doc("The container calls a factory with itself, or with a context that has it."), hook()].

argument(Step, 0, {/library: Import}) :-
  provides_with(_, /factory, Step, _), passes_itself(Import), loads_package(Import).

injected(Token, Value) :- provides_with(Token, _, Step, _), result(Step, Value).

# A constructor's parameter or a field is given the token of @inject(token), or its declared class.

Decl slot_token(Class, Slot, Token)
  descr [doc("The container fills this slot of the class with the token's value."), hook()].

slot_token(Class, Slot, Token) :-
  decorated(Class, Slot, Call), library_call(Call, Decorator, _),
  member(Decorator, _, Name), :string:matches(Name, "^[iI]nject$"), argument(Call, 0, Token).

slot_token(Class, Slot, Type) :- slot_type(Class, Slot, Type).

inheriting(Class) :- provides_with(_, /class, _, Class).
inheriting(Base) :- inheriting(Class), parent(Class, Base).
want_fields(Class) :- inheriting(Class).

slot_token(Class, Slot, Token) :-
  inheriting(Class), parent(Class, Base),
  slot_token(Base, Slot, Token), !position_key(_, Slot).

filled_slot(Step, Class, Slot, Token) :-
  provides_with(_, /class, Step, Class),
  slot_token(Class, Slot, Token).

want_token(Token) :- filled_slot(_, _, _, Token).
passes_token(Step, Index, Token) :- filled_slot(Step, _, Slot, Token), position_key(Index, Slot).

field(Instance, Slot, Value) :-
  filled_slot(Step, Class, Slot, Token), !position_key(_, Slot),
  instance(Step, Class, Instance), injected(Token, Value).

Decl passes_token(Step, Index, Token)
  descr [doc("The container passes the token's value at this position."), hook()].

want_token(Token) :- passes_token(_, _, Token).
argument(Step, Index, Value) :- passes_token(Step, Index, Token), injected(Token, Value).
