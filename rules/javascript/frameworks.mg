# Frameworks that make the application's decorated classes, and call their decorated methods.

Decl managed(Class)
  descr [doc("A framework that the handler uses knows of this class."), hook()].

managed(Class) :- handed(Class), decorated(Class, "", _).

Decl endpoint(Class, Method)
  descr [doc("The framework calls this method of an instance of the class."), hook()].

endpoint(Class, Method) :-
  managed(Class), decorated(Class, Method, _),
  Method != "", !position_key(_, Method).

want_token(Class) :- endpoint(Class, _).
library_hook(Instance, Method) :- endpoint(Class, Method), injected(Class, Instance).
