# Prototypes, property descriptors, proxies and the members that every object has.

hidden_key(Key) :-
  runs_javascript(_),
  :list:member(Key, ["length", "prototype", "constructor", "hasOwnProperty", "toString", "then"]).

property_value(Array, "length", /own, /unknown) :-
  want_property(Array, "length"), kind(Array, /array).

property_value(Function, "name", /own, Name) :-
  want_property(Function, "name"), runs_javascript(_),
  made_at(Function, /function, Procedure, _), procedure(Procedure, _, Name).

property_value(Function, "constructor", /own, /unknown) :-
  want_property(Function, "constructor"), runs_javascript(_), has_trait(Function, /callable).

# An instance inherits from its class's prototype. A plain function has one from the start.

want_property(Class, "prototype") :- instance(_, Class, _), runs_javascript(_).

parent(Instance, Prototype) :-
  instance(_, Class, Instance),
  property_value(Class, "prototype", /own, Prototype).

property_value(Function, "prototype", /own, {/object: Made}) :-
  want_property(Function, "prototype"), Function = {/function: Made},
  site_of(Made, Procedure), procedure(Procedure, /function, _).

# A subclass of a library's class has the methods of its instances.
access_path(Member, Import, fn:string:concat(Path, "()")) :-
  access_path(Class, Import, Path),
  member(Member, Class, "prototype").

functions(/create, "Object.", ["create"]).
result(Call, {/object: Call}) :- behaviour(Call, /create).
parent({/object: Call}, Parent) :- behaviour(Call, /create), operand(Call, 0, Parent).

functions(/inherits, "util.", ["inherits"]).
has_effect(/inherits).
want_property(Class, "prototype") :- behaviour(Call, /inherits), operand(Call, _, Class).

parent(Prototype, Inherited) :-
  behaviour(Call, /inherits), operand(Call, 0, Class), operand(Call, 1, Base),
  property_value(Class, "prototype", /own, Prototype),
  property_value(Base, "prototype", _, Inherited).

# Object.defineProperty(object, key, {value} or {get}), by which compilers and bundlers export.

functions(/define, "Object.", ["defineProperty"]).
functions(/define_all, "Object.", ["defineProperties"]).
has_effect(/define).
has_effect(/define_all).

Decl defines(Object, KeyValue, Descriptor)
  descr [doc("The object is given a property under this key, by this descriptor.")].

describes_key(Call, Object, Descriptor, Point) :-
  behaviour(Call, /define), operand(Call, 0, Object), !basic(Object),
  operand(Call, 2, Descriptor), made_at(Descriptor, /object, Point, _).

defines(Object, KeyValue, Descriptor) :-
  describes_key(Call, Object, Descriptor, Point), !own_key(Point, "key"),
  operand(Call, 1, KeyValue).

# Babel lists a class's methods as descriptors that have their own keys.
defines(Object, KeyValue, Descriptor) :-
  describes_key(_, Object, Descriptor, _),
  field(Descriptor, "key", KeyValue).

defines(Object, Key, Descriptor) :-
  behaviour(Call, /define_all), operand(Call, 0, Object), !basic(Object),
  operand(Call, 1, Descriptors), field(Descriptors, Key, Descriptor).

# Compilers write a spread as defineProperties(target, getOwnPropertyDescriptors(source)).

functions(/descriptors, "Object.", ["getOwnPropertyDescriptors"]).
result(Call, {/descriptors: Source}) :- behaviour(Call, /descriptors), operand(Call, 0, Source).

copies_fields(Object, Source) :-
  behaviour(Call, /define_all), operand(Call, 0, Object), operand(Call, 1, {/descriptors: Source}).

want_fields(Descriptors) :- behaviour(Call, /define_all), operand(Call, 1, Descriptors).
want_fields(Descriptor) :- describes_key(_, _, Descriptor, _).
want_fields(Descriptor) :- defines(_, _, Descriptor).
want_key(KeyValue) :- defines(_, KeyValue, _).

computed_field(Object, KeyValue, Value) :-
  defines(Object, KeyValue, Descriptor),
  field(Descriptor, "value", Value).

getter(Object, Key, Getter) :-
  defines(Object, KeyValue, Descriptor), key(KeyValue, Key),
  field(Descriptor, "get", Getter), kind(Getter, /function).

result(Call, Object) :- behaviour(Call, /define), operand(Call, 0, Object).
result(Call, Object) :- behaviour(Call, /define_all), operand(Call, 0, Object).

# A proxy is its target, and also has what its get trap returns for each key.

functions(/proxy, "", ["Proxy"]).

result(Call, Target) :- behaviour(Call, /proxy), operand(Call, 0, Target).
want_fields(Traps) :- behaviour(Call, /proxy), operand(Call, 1, Traps).
trap(Call, Trap) :- behaviour(Call, /proxy), operand(Call, 1, Traps), field(Traps, "get", Trap).
result(Call, {/object: Call}) :- trap(Call, _).

trapped(Call, Step, Key) :-
  trap(Call, _), want_property({/object: Call}, Key), !hidden_key(Key),
  substep(Step, {/trapped: Key}, Call).

callee(Step, Trap, /undefined) :- trapped(Call, Step, _), trap(Call, Trap).
argument(Step, 0, Target) :- trapped(Call, Step, _), operand(Call, 0, Target).
argument(Step, 1, Key) :- trapped(_, Step, Key).
property_value({/object: Call}, Key, /own, Value) :- trapped(Call, Step, Key), result(Step, Value).

# Looping over an instance runs its iterator, which the extractor stores under this key.

may_run_code(To, "Symbol.iterator") :- own_key(_, "Symbol.iterator"), load(To, _, "[]").
defines_key("Symbol.iterator") :- store(Base, "Symbol.iterator", _), value(_, Base, _).

loops_over(Read, Instance) :-
  own_key(_, "Symbol.iterator"),
  property_read(Read, Instance, "[]"), kind(Instance, /instance).

want_property(Instance, "Symbol.iterator") :- loops_over(_, Instance).

iterator_call(Step, Read, Instance, Iterator) :-
  loops_over(Read, Instance),
  property_value(Instance, "Symbol.iterator", /own, Iterator), kind(Iterator, /function),
  substep(Step, /iterator, Read).

callee(Step, Iterator, Instance) :- iterator_call(Step, _, Instance, Iterator).
property_read(Read, Items, "[]") :- iterator_call(Step, Read, _, _), result(Step, Items).
