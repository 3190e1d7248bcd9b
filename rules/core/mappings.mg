# Built-ins that work on keys: listing an object's keys or entries, maps, and reading by a path.

Decl listing(Step, Object)
  descr [doc("The step lists the keys of this object."), hook()].

Decl want_entries(Step)
  descr [doc("Asks for a pair of each key that the step lists and its value."), hook()].

listing(Call, Object) :- behaviour(Call, /keys), contents(Call, Object).
listing(Call, Object) :- behaviour(Call, /entries), contents(Call, Object).

property_read(Read, Object, "{}") :- listing(Step, Object), substep(Read, /keys, Step).

Decl listed(Step, KeyValue)
  descr [doc("One of the objects that the step lists has this key.")].

listed(Step, KeyValue) :- result(Read, KeyValue), substep(Read, /keys, Step).
want_key(KeyValue) :- listed(_, KeyValue).
new_item(Call, KeyValue) :- behaviour(Call, /keys), listed(Call, KeyValue).

want_entries(Call) :- behaviour(Call, /entries).

Decl entry_pair(Pair, Step, Key)
  descr [doc("The array of a key and its value, among the entries that the step lists.")].

entry_pair({/array: Read}, Step, Key) :-
  want_entries(Step), listed(Step, KeyValue), key(KeyValue, Key),
  substep(Read, {/entry: Key}, Step).

field(Pair, "0", KeyValue) :-
  entry_pair(Pair, Step, Key), listed(Step, KeyValue), key(KeyValue, Key).

property_read(Read, Object, Key) :-
  entry_pair({/array: Read}, Step, Key), Key != "[]", listing(Step, Object).

# The keys that are known have pairs of their own, so the pair of an unknown key has only the rest.

property_read(Read, Object, "«unknown:»") :-
  entry_pair({/array: Read}, Step, "[]"), listing(Step, Object), kind(Object, /object).

property_read(Read, Object, "[]") :-
  entry_pair({/array: Read}, Step, "[]"), listing(Step, Object),
  kind(Object, Kind), Kind != /object .

field({/array: Read}, "1", Value) :- result(Read, Value), role_of_step(Read, /entry).
new_item(Call, Pair) :- behaviour(Call, /entries), entry_pair(Pair, Call, _).

# Objects and maps that are made from pairs

made_from_pairs(/from_entries).
made_from_pairs(/new_map).
takes_items(Behaviour) :- made_from_pairs(Behaviour).

given_pair(Call, Pair) :- behaviour(Call, Behaviour), made_from_pairs(Behaviour), item(Call, Pair).
want_property(Pair, "0") :- given_pair(_, Pair).
want_property(Pair, "1") :- given_pair(_, Pair).

computed_field({/object: Call}, KeyValue, Value) :-
  given_pair(Call, Pair),
  property_value(Pair, "0", /own, KeyValue), property_value(Pair, "1", /own, Value).

result(Call, {/object: Call}) :- behaviour(Call, /from_entries).
result(Call, {/map: Call}) :- behaviour(Call, /new_map).

# Looping over a map gives its entries.

iterated_map(Map, Step, {/object: Made}) :-
  want_property(Map, "[]"), Map = {/map: Made},
  substep(Step, /entries, Made).

listing(Step, Object) :- iterated_map(_, Step, Object).
want_entries(Step) :- iterated_map(_, Step, _).
property_value(Map, "[]", /own, Pair) :- iterated_map(Map, Step, _), entry_pair(Pair, Step, _).
property_value(Map, Key, /own, /unknown) :- want_property(Map, Key), kind(Map, /map), Key != "[]".

# Getting and setting by a key

computed_read(Call, Object, KeyValue) :-
  behaviour(Call, /get), contents(Call, Object),
  operand(Call, 1, KeyValue).

has_effect(/set).

computed_field(Object, KeyValue, Value) :-
  behaviour(Call, /set), contents(Call, Object), kind(Object, /object),
  operand(Call, 1, KeyValue), operand(Call, 2, Value).

result(Call, Collection) :- behaviour(Call, /set), operand(Call, 0, Collection).

# /path reads a path such as "a.b[0]" out of operand 0, and falls back to operand 2.

path_value(Call, "", Object) :- behaviour(Call, /path), operand(Call, 0, Object).
want_path(Call, Path) :- behaviour(Call, /path), operand(Call, 1, Path), is_text(Path).

at_path(Call, Value) :-
  behaviour(Call, /path), operand(Call, 1, Path), path_value(Call, Path, Value).

result(Call, Value) :- at_path(Call, Value), !:string:starts_with(Value, "«unset:").
result(Call, /undefined) :- at_path(Call, Value), :string:starts_with(Value, "«unset:").

computed_read(Call, Object, Key) :-
  behaviour(Call, /path), operand(Call, 0, Object),
  operand(Call, 1, Key), kind(Key, Kind), Kind != /string .

lacks_path(Call) :- behaviour(Call, /path), result(Call, Value), doubtful(Value).
lacks_path(Call) :- behaviour(Call, /path), result(Call, Value), kind(Value, /data).
result(Call, Fallback) :- lacks_path(Call), operand(Call, 2, Fallback).

# /assign copies its other operands into the first.

has_effect(/assign).

copies_fields(Target, Source) :-
  behaviour(Call, /assign), operand(Call, 0, Target),
  operand(Call, Index, Source), Index > 0, !basic(Source).

result(Call, Target) :- behaviour(Call, /assign), operand(Call, 0, Target).
