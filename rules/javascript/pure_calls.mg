# Calls that certainly do nothing but compute a result, such as name.trim() or new Error(text). They
# are most of the calls in most code, and are not looked at until their result is wanted.

# Methods of strings and arrays. With more arguments, some are a library's, such as a query's join.

pure_method(Name) :- method_behaviour(/javascript, Name, /opaque).
pure_method(Name) :- method_behaviour(/javascript, Name, {/edit: _}).

pure_method(Name) :-
  :list:member(Name, [
    "trim", "split", "slice", "splice", "toString", "pop", "shift", "at", "flat", "concat",
    "reverse"]).

pure_up_to("join", 1).
pure_up_to("sort", 0).

pure_method_site(Site, Name) :-
  pure_method(Name), call_method(_, Site, _, Name), !has_function_argument(Site).

pure_method_site(Site, Name) :-
  pure_up_to(Name, Most), call_method(_, Site, _, Name),
  arg_count(Site, Count), Count <= Most.

Decl has_function_argument(Site)
  descr [doc("The call at this site is of a string's replace, and may be given a function.")].

has_function_argument(Site) :-
  pure_method(Name), call_method(_, Site, _, Name),
  arg(Site, _, Variable), names_code(Variable),
  !is_literal(Variable), :string:starts_with(Name, "replace").

pure_site(Site) :- pure_method_site(Site, _), in_javascript(Site).

# Where the subject has a function of its own under such a name, the call may be to that.

deferred_name(Name) :- deferred_method(_, _, Name).

deferred_method(Procedure, Site, Name) :-
  pure_method_site(Site, Name), call_method(Procedure, Site, _, _).

deferred_method(Procedure, Site, Name) :-
  loop_site(Site, _, /any, _), call_method(Procedure, Site, _, Name).

own_method(Base, Name) :-
  deferred_name(Name), store(Base, Name, From), !is_constant(From), !is_literal(From).

want_owner(Base) :- own_method(Base, _).
defines_key(Name) :- own_method(Base, Name), owner(Base, Procedure), reached(Procedure).
live_site(Site) :- defines_key(Name), deferred_method(Procedure, Site, Name), reached(Procedure).

# fixed(Variable, Value): the source alone shows that the variable holds this built-in or a logger.

fixed(Variable, Value) :-
  built_in_global(/javascript, Name, Value), !global_write(Name, _),
  global(_, Variable, Name), in_javascript(Variable).

fixed(Variable, Value) :-
  package_of(Variable, Import), npm_package(Import, Value), in_javascript(Variable).

fixed(Variable, Value) :- fixed(Outer, Value), capture(_, _, Outer, Variable).
fixed(To, Value) :- fixed(From, Value), copies_import(To, From), !has_other_source(To, From).

fixed(To, {/builtin: Path}) :-
  fixed(Base, {/builtin: Owner}), load(To, Base, Key),
  Path = fn:string:concat(Owner, ".", Key).

copies_import(To, From) :- import_package(_, From, _), assign(To, From).
has_other_source(To, From) :- copies_import(To, From), assign(To, Other), Other != From.

pure_function(Path) :- function_behaviour(/javascript, Path, Behaviour), !has_effect(Behaviour).

pure_site(Site) :- fixed(Callee, {/builtin: Path}), pure_function(Path), call(_, Site, Callee).
pure_site(Site) :- fixed(Callee, {/builtin: Path}), pure_function(Path), construct(_, Site, Callee).

pure_site(Site) :-
  fixed(Receiver, {/builtin: Owner}), call_method(_, Site, Receiver, Key),
  pure_function(fn:string:concat(Owner, ".", Key)).

pure_site(Site) :-
  fixed(Receiver, /logger), call_method(_, Site, Receiver, Key),
  log_method(/javascript, Key).

# A loop over a function that is written in place, as in items.forEach(item => ...).

loop_site(Site, Behaviour, /any, Function) :-
  method_behaviour(/javascript, Name, Behaviour), iterates(Behaviour, _),
  Name != "find",
  call_method(_, Site, Receiver, Name), !fixed(Receiver, _), in_javascript(Site),
  arg(Site, 0, Function), closure(_, Function, _).

loop_site(Site, Behaviour, /none, Function) :-
  fixed(Receiver, {/builtin: Owner}), call_method(_, Site, Receiver, Key),
  function_behaviour(/javascript, fn:string:concat(Owner, ".", Key), Behaviour),
  iterates(Behaviour, _), arg(Site, 1, Function), closure(_, Function, _).
