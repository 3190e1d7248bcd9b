# Frameworks that make the application's classes, and call their methods.
#
# A framework finds a class because it is handed it, or because the class has one of its decorators.
# It calls the methods that have a decorator, or that fill in a base class of its own.

Decl managed(Class)
  descr [doc("A framework that the handler uses knows of this class."), hook()].

Decl endpoint(Class, Method)
  descr [doc("The framework calls this method of an instance of the class."), hook()].

managed(Class) :- handed(Class), decorated(Class, "", _).
want_methods(Class) :- managed(Class).
lineage(Class, Class) :- managed(Class).
lineage(Class, Base) :- lineage(Class, Derived), parent(Derived, Base), kind(Base, /function).

endpoint(Class, Method) :-
  lineage(Class, Base), decorated(Base, Method, _), has_method(Class, Method).

want_token(Class) :- endpoint(Class, _).
library_hook(Instance, Method) :- endpoint(Class, Method), injected(Class, Instance).

# The methods of a class

Decl want_methods(Class)
  descr [doc("Asks which methods the class defines or inherits.")].

Decl has_method(Class, Method)
  descr [doc("The instances of the class have a member of this name, which may be a function.")].

want_property(Class, "prototype") :- want_methods(Class).
method_holder(Class, Prototype) :- want_methods(Class), field(Class, "prototype", Prototype).

method_holder(Class, Inherited) :-
  method_holder(Class, Prototype), parent(Prototype, Inherited), kind(Inherited, /object).

want_property(Prototype, "{}") :- method_holder(_, Prototype).

has_method(Class, Method) :-
  method_holder(Class, Prototype), made_at(Prototype, /object, Point, _),
  own_key(Point, Method), Method != "constructor".

# A class decorator enters the class in its package's registry when the module is loaded. Packages
# of one scope, such as @tsed/di and @tsed/common, share it.

Decl lists_its_classes(Import)
  descr [doc("The package makes only the classes that the application asks it for."), hook()].

lists_its_classes(Import) :- container_package(Import).

want_value(Class) :-
  reached(Procedure), closure(Procedure, Class, _),
  decorator(Class, "", _), decorator(Class, Slot, _), Slot != "".

want_package({/library: Call}) :- decorated(_, "", Call).
family(Import, Family) :- imported_package(Import), captured(Import, "^([^/]+)", Family).
uses_family(Family) :- uses_object({/library: Import}), family(Import, Family).

managed(Class) :-
  decorated(Class, "", Call), package_behind({/library: Call}, Import), !lists_its_classes(Import),
  family(Import, Family), uses_family(Family).

# A method decorator such as @app.get("/orders") enters the method in that object's routes.

Decl routes_to(Router, Class, Method)
  descr [doc("A decorator gives the method to this library object.")].

want_value(Class) :-
  reached(Procedure), closure(Procedure, Class, _),
  decorator(Class, _, Site), call_method(_, Site, _, _).

routes_to(Router, Class, Method) :-
  decorated(Class, Method, Call), library_call(Call, _, Router),
  Router = {/library: Made}, library_call(Made, _, _),
  argument(Call, 0, Path), is_text(Path).

library_hook(Instance, Method) :-
  routes_to(Router, Class, Method), uses_object(Router), instance(_, Class, Instance).

# A library that is handed an instance of a subclass of its own calls the methods that fill it in.
# Those are taken to be the ones whose names the application itself never uses.

handed_instance(Class, Instance) :- handed(Instance), instance(_, Class, Instance).
want_methods(Class) :- handed_instance(Class, _).

extends_library(Class) :-
  method_holder(Class, Prototype), parent(Prototype, Base), kind(Base, /library).

library_hook(Instance, Method) :-
  handed_instance(Class, Instance), extends_library(Class), has_method(Class, Method),
  !call_method(_, _, _, Method), !load(_, _, Method).
