# Built-ins that work on keys: Object's functions, Map, and lodash's get and set.

# listing(Step, Object) asks for an object's keys and for its [key, value] pairs.

listing(Call, Object) :- behaves(Call, /keys), contents(Call, Object).
listing(Call, Object) :- behaves(Call, /entries), contents(Call, Object).

reads(fn:list:cons(/keys, Step), Object, "{}") :- listing(Step, Object).
listed(Step, KeyValue) :- yields(Keys, KeyValue), :match_cons(Keys, Role, Step), Role = /keys .
gives(Call, KeyValue) :- behaves(Call, /keys), listed(Call, KeyValue).

pairing(Call) :- behaves(Call, /entries).
keying(KeyValue) :- pairing(Step), listed(Step, KeyValue).
pair_of({/array: fn:list:cons(/pair, fn:list:cons(Key, Step))}, Step, Key) :- pairing(Step), listed(Step, KeyValue), key(KeyValue, Key).
field(Pair, "0", KeyValue) :- pair_of(Pair, Step, Key), listed(Step, KeyValue), key(KeyValue, Key).
reads(Read, Object, Key) :- pair_of(Pair, Step, Key), :match_field(Pair, /array, Read), listing(Step, Object).
field(Pair, "1", Value) :- pair_of(Pair, _, _), :match_field(Pair, /array, Read), yields(Read, Value).
gives(Call, Pair) :- behaves(Call, /entries), pair_of(Pair, Call, _).

# Objects and Maps from pairs. A Map keeps its values in an object of its own.

filled_from_pairs(/from_entries).
filled_from_pairs(/new_map).
given_pair(Call, Pair) :- behaves(Call, Behaviour), filled_from_pairs(Behaviour), item(Call, Pair).
lookup(Pair, "0") :- given_pair(_, Pair).
lookup(Pair, "1") :- given_pair(_, Pair).
keyed_field({/object: 0, /in: Call}, KeyValue, Value) :-
  given_pair(Call, Pair), found(Pair, "0", /own, KeyValue), found(Pair, "1", /own, Value).

yields(Call, {/object: 0, /in: Call}) :- behaves(Call, /from_entries).
yields(Call, {/map: Call}) :- behaves(Call, /new_map).

iterated_map(Map, fn:list:cons(/entries, Made), {/object: 0, /in: Made}) :- lookup(Map, "[]"), :match_field(Map, /map, Made).
listing(Step, Object) :- iterated_map(_, Step, Object).
pairing(Step) :- iterated_map(_, Step, _).
found(Map, "[]", /own, Pair) :- iterated_map(Map, Step, _), pair_of(Pair, Step, _).
found(Map, Key, /own, /unknown) :- lookup(Map, Key), :match_field(Map, /map, _), Key != "[]".

reads_by(Call, Object, KeyValue) :- behaves(Call, /get), contents(Call, Object), operand(Call, 1, KeyValue).
keyed_field(Object, KeyValue, Value) :-
  behaves(Call, /set), contents(Call, Object), :match_field(Object, /object, _), operand(Call, 1, KeyValue), operand(Call, 2, Value).
yields(Call, Collection) :- behaves(Call, /set), operand(Call, 0, Collection).

# _.get(object, "a.b[0]", fallback)

part(Call, "", Object) :- behaves(Call, /path), operand(Call, 0, Object).
wants_part(Call, Path) :- behaves(Call, /path), operand(Call, 1, Path), is_text(Path).
yields(Call, Value) :- behaves(Call, /path), operand(Call, 1, Path), part(Call, Path, Value), !:string:starts_with(Value, "«unset:").
reads_by(Call, Object, Key) :- behaves(Call, /path), operand(Call, 1, Key), type_of(Key, Type), Type != /text, operand(Call, 0, Object).
yields(Call, Fallback) :- behaves(Call, /path), operand(Call, 2, Fallback), yields(Call, Value), doubtful(Value).
yields(Call, Fallback) :- behaves(Call, /path), operand(Call, 2, Fallback), yields(Call, Value), :match_field(Value, /data, _).
yields(Call, /undefined) :- behaves(Call, /path), operand(Call, 1, Path), part(Call, Path, Value), :string:starts_with(Value, "«unset:").

# Copying and inheriting.

assigned(Target, Source) :- behaves(Call, /assign), operand(Call, 0, Target), operand(Call, Index, Source), Index > 0, !immutable(Source).
field(Target, Key, Value) :- assigned(Target, Source), field(Source, Key, Value), !immutable(Target).
parent(Target, Inherited) :- assigned(Target, Source), parent(Source, Inherited), !immutable(Inherited).
parent(Target, Source) :- assigned(Target, Source), :match_field(Source, /data, _).
parent(Target, /environment) :- assigned(Target, /environment).
assigned(Target, Below) :-
  assigned(Target, Source), :match_field(Source, /object, Point), :match_field(Source, /in, Context), underlay(Point, From), value(Context, From, Below).
getter(Target, Key, Getter) :- assigned(Target, Source), getter(Source, Key, Getter).
yields(Call, Target) :- behaves(Call, /assign), operand(Call, 0, Target).

parent(Exports, Module) :- behaves(Call, /export_all), operand(Call, 0, Module), operand(Call, 1, Exports).

yields(Call, {/object: 0, /in: Call}) :- behaves(Call, /create).
parent({/object: 0, /in: Call}, Parent) :- behaves(Call, /create), operand(Call, 0, Parent).

lookup(Class, "prototype") :- behaves(Call, /inherits), operand(Call, _, Class).
parent(Prototype, Inherited) :-
  behaves(Call, /inherits), operand(Call, 0, Class), operand(Call, 1, Base),
  found(Class, "prototype", /own, Prototype), found(Base, "prototype", _, Inherited).

# Object.defineProperty(object, key, {value} or {get}), as compilers and bundlers export things.

describes_key(Call, Object, Descriptor, Point) :-
  behaves(Call, /define), operand(Call, 0, Object), !immutable(Object), operand(Call, 2, Descriptor), :match_field(Descriptor, /object, Point).
defines(Object, KeyValue, Descriptor) :- describes_key(Call, Object, Descriptor, Point), !own_key(Point, "key"), operand(Call, 1, KeyValue).
defines(Object, KeyValue, Descriptor) :- describes_key(_, Object, Descriptor, _), field(Descriptor, "key", KeyValue). # as Babel lists methods
defines(Object, Key, Descriptor) :-
  behaves(Call, /define_all), operand(Call, 0, Object), !immutable(Object), operand(Call, 1, Descriptors), field(Descriptors, Key, Descriptor).
yields(Call, Object) :- behaves(Call, /define_all), operand(Call, 0, Object).
keying(KeyValue) :- defines(_, KeyValue, _).
keyed_field(Object, KeyValue, Value) :- defines(Object, KeyValue, Descriptor), field(Descriptor, "value", Value).
getter(Object, Key, Getter) :-
  defines(Object, KeyValue, Descriptor), field(Descriptor, "get", Getter), :match_field(Getter, /function, _), key(KeyValue, Key).
yields(Call, Object) :- behaves(Call, /define), operand(Call, 0, Object).

# A proxy is its target, and has what its get trap returns for each key.

yields(Call, Target) :- behaves(Call, /proxy), operand(Call, 0, Target).
trap(Call, Proxy, Trap) :- behaves(Call, /proxy), operand(Call, 1, Traps), field(Traps, "get", Trap), Proxy = {/object: 0, /in: Call}.
yields(Call, Proxy) :- trap(Call, Proxy, _).
trapped(Call, Step, Proxy, Key) :- trap(Call, Proxy, _), lookup(Proxy, Key), !hidden_key(Key), Step = fn:list:cons({/trapped: Key}, Call).
calling(Step, Trap, /undefined) :- trapped(Call, Step, _, _), trap(Call, _, Trap).
argument(Step, 0, Target) :- trapped(Call, Step, _, _), operand(Call, 0, Target).
argument(Step, 1, Key) :- trapped(_, Step, _, Key).
found(Proxy, Key, /own, Value) :- trapped(_, Step, Proxy, Key), yields(Step, Value).

# Looping over an object runs its iterator, which the extractor stores under this key.

iterated(fn:list:cons(/iterator, Step), Object, Iterator) :-
  own_key(_, "Symbol.iterator"), reads(Step, Object, "[]"), :match_field(Object, /instance, _), parent(Object, Class), field(Class, "Symbol.iterator", Iterator).
calling(Step, Iterator, Object) :- iterated(Step, Object, Iterator).
reads(Read, Items, "[]") :- iterated(Step, _, _), :match_cons(Step, _, Read), yields(Step, Items).
