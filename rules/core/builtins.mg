# Built-in functions and methods. A language lists them as rows that name a behaviour, such as /map,
# and the other files here say what each behaviour does. So the behaviours serve every language.

Decl function_behaviour(Language, Path, Behaviour)
  descr [doc("The built-in function with this dotted name has this behaviour."), hook()].

Decl method_behaviour(Language, Name, Behaviour)
  descr [doc("This method of collections, strings and run-time data has this behaviour."), hook()].

Decl universal_behaviour(Language, Name, Behaviour)
  descr [doc("This method of any value at all has this behaviour."), hook()].

Decl built_in_method(Language, Name)
  descr [doc("The language has a row for this method.")].

built_in_method(Language, Name) :- method_behaviour(Language, Name, _).
built_in_method(Language, Name) :- universal_behaviour(Language, Name, _).

# A built-in function, or an object that has some, is {/builtin: Path}.

kind_traits(/builtin, [/foreign, /callable, /wrappable]).

Decl known_path(Language, Path)
  descr [doc("The dotted name is that of a built-in function, or of an object that has one.")].

known_path(Language, Path) :- function_behaviour(Language, Path, _).
known_path(Language, Owner) :- known_path(Language, Path), path_last(Path, Owner, _), Owner != "".

Decl package_owner(Language, Owner)
  descr [doc("The built-ins under this name are those of a package, not of the language."), hook()].

built_in_member(Object, Key, Language, Owner, fn:string:concat(Owner, ".", Key)) :-
  want_property(Object, Key), Object = {/builtin: Owner},
  !transparent_key(/builtin, Key), actor_language(Language).

property_value(Object, Key, /own, {/builtin: Path}) :-
  built_in_member(Object, Key, Language, _, Path),
  known_path(Language, Path).

# A member without a row is not known, or gets the general treatment if it is a package's.

property_value(Object, Key, /own, /unknown) :-
  built_in_member(Object, Key, Language, Owner, Path),
  !known_path(Language, Path), !package_owner(Language, Owner).

property_value(Object, Key, /own, {/library: Path}) :-
  built_in_member(Object, Key, Language, Owner, Path),
  !known_path(Language, Path), package_owner(Language, Owner).

# Calls

Decl built_in_use(Call, Behaviour, Receiver)
  descr [doc("The step calls a built-in, on this receiver or on /none for a function.")].

built_in_use(Call, Behaviour, /none) :-
  callee(Call, {/builtin: Path}, _),
  actor_language(Language), function_behaviour(Language, Path, Behaviour).

built_in_use(Call, Behaviour, Receiver) :-
  method_call(Call, Receiver, Key), has_trait(Receiver, /plain),
  actor_language(Language), method_behaviour(Language, Key, Behaviour).

built_in_use(Call, Behaviour, Receiver) :-
  method_call(Call, Receiver, Key),
  actor_language(Language), universal_behaviour(Language, Key, Behaviour).

# What a library returns may well be an array.
built_in_use(Call, Behaviour, Library) :-
  method_call(Call, Library, Key), kind(Library, /library),
  actor_language(Language), method_behaviour(Language, Key, Behaviour), iterates(Behaviour, _).

# Most behaviours only compute a result, so their calls are left alone until that result is wanted.

Decl has_effect(Behaviour)
  descr [doc("A call with this behaviour changes an object or calls a function."), hook()].

Decl built_in_call(Call, Behaviour, Receiver)
  descr [doc("A use of a built-in that can matter."), hook()].

built_in_call(Call, Behaviour, Receiver) :-
  built_in_use(Call, Behaviour, Receiver),
  has_effect(Behaviour).

built_in_call(Call, Behaviour, Receiver) :-
  built_in_use(Call, Behaviour, Receiver), !has_effect(Behaviour),
  result_wanted(Call).

built_in_call(Call, Behaviour, Receiver) :-
  built_in_use(Call, Behaviour, Receiver),
  role_of_step(Call, Role), Role != /number .

Decl behaviour(Call, Behaviour)
  descr [doc("The step calls a built-in with this behaviour."), inline()].

behaviour(Call, Behaviour) :- built_in_call(Call, Behaviour, _).

Decl operand(Call, Index, Value)
  descr [
    doc("Operand 0 is a method's receiver or a function's first argument. The others follow it."),
    hook()].

Decl asks_for_arguments(Behaviour)
  descr [doc("The behaviour's own rules say which arguments of a call are wanted."), hook()].

asks_for_arguments(/opaque).

want_arguments(Site) :-
  behaviour(Call, Behaviour), !asks_for_arguments(Behaviour),
  origin(Call, Site, _), live_site(Site).

operand(Call, Index, Value) :- built_in_call(Call, _, /none), argument(Call, Index, Value).

operand(Call, 0, Receiver) :-
  built_in_call(Call, _, Receiver),
  Receiver != /none, Receiver != /any .

operand(Call, fn:plus(Index, 1), Value) :-
  built_in_call(Call, _, Receiver), Receiver != /none,
  argument(Call, Index, Value).

# /same gives its operand back, and /opaque gives something that is not followed, such as a number.

result(Call, Value) :- behaviour(Call, /same), operand(Call, 0, Value).

result(Call, /undefined) :-
  built_in_call(Call, /same, /none),
  site_of(Call, Site), arg_count(Site, 0).

result(Call, /unknown) :- behaviour(Call, /opaque).
