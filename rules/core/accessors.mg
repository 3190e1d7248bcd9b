# Getters and setters: properties that run a function when they are read or assigned.

Decl getter(Object, Key, Function)
  descr [doc("Reading this key of the object calls this function."), hook()].

other_store(Base, Key, From) :- accessor(Base, _, Key, From).

getter(Object, Key, Getter) :-
  value(Context, Base, Object), accessor(Base, /get, Key, From),
  value(Context, From, Getter).

property_value(Object, Key, /getter, Getter) :-
  want_property(Object, Key), getter(Object, Key, Getter).

property_value(Object, Key, /getter, Getter) :-
  want_property(Object, Key), !hidden_key(Key),
  getter(Object, "[]", Getter).

property_value(Object, "[]", /getter, Getter) :-
  want_property(Object, "[]"),
  getter(Object, _, Getter).

property_value(Object, "{}", /own, Key) :-
  want_property(Object, "{}"),
  getter(Object, Key, _), Key != "[]", !hidden_key(Key).

callee(Step, Getter, Object) :-
  property_read(Step, Object, Key),
  property_value(Object, Key, /getter, Getter).

# A getter may make a request, so a load of a key that has one is wanted even if its value is not.

Decl may_run_code(To, Key)
  descr [doc("The load into this variable may call the function under this key."), hook()].

getter_body(Key, Body) :- accessor(_, /get, Key, Closure), closure(_, Closure, Body).
busy_getter(Key) :- getter_body(Key, Body), call(Body, Site, _), !pure_site(Site).
busy_getter(Key) :- getter_body(Key, Body), call_method(Body, Site, _, _), !pure_site(Site).

busy_getter(Key) :-
  getter_body(Key, Body), closure(Body, Function, _), loop_site(_, _, _, Function).

may_run_code(To, Key) :- busy_getter(Key), load(To, _, Key).
want_owner(To) :- may_run_code(To, _).
loads_with_effect(Procedure, To, Key) :- may_run_code(To, Key), owner(To, Procedure).

Decl defines_key(Key)
  descr [doc("The subject has an object with a function that runs for this key."), hook()].

defines_key(Key) :-
  reached(Procedure), closure(Procedure, Getter, _), accessor(_, /get, Key, Getter).

want_value(To) :- defines_key(Key), loads_with_effect(Procedure, To, Key), reached(Procedure).

# A store calls a setter if the object has or inherits one.

setter(Object, Key, Closure, Context) :-
  value(Context, Base, Object), accessor(Base, /set, Key, Closure).

setter(Object, Key, Closure, Context) :-
  setter(Parent, Key, Closure, Context), parent(Object, Parent).

setter_store(Base, Key, From) :- accessor(_, /set, Key, _), store(Base, Key, From).

sets(Step, From, Object, Closure, Scope) :-
  value(Context, Base, Object), setter_store(Base, Key, From), setter(Object, Key, Closure, Scope),
  step(Store, From, Context), substep(Step, /set, Store).

want_value(From) :- sets(_, From, _, _, _).
want_value(Closure) :- sets(_, _, _, Closure, _).

callee(Step, Setter, Object) :-
  sets(Step, _, Object, Closure, Scope), value(Scope, Closure, Setter).

argument(Step, 0, Value) :-
  sets(Step, From, _, _, _), origin(Step, _, Context),
  value(Context, From, Value).
