# TypeDI: Container.set(token, value), and @Service("name"), which gives a class another token.

container_package("typedi").
passes_itself("typedi").
registering_method("typedi", "set", /value).

# A container runs only what it is asked for, so the general treatment of libraries is not for this.
passive_member("set") :- imported_package("typedi").

provider(Token, /class, Class) :-
  decorated(Class, "", Call), container_call(Call, "typedi", "Service"),
  argument(Call, 0, Token).
