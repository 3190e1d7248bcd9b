# Keys that are computed, as in tables[kind]. One that is not known stands for every key, "[]".

Decl want_key(Value)
  descr [doc("Asks which keys the value can be."), hook()].

Decl key(Value, Key)
  descr [doc("Storing under this value stores under this key.")].

key(Text, Text) :- want_key(Text), is_text(Text).

want_text(Value) :- want_key(Value), has_trait(Value, /built).

key_text(Value, Text) :-
  want_key(Value), has_trait(Value, /built),
  text_of(Value, Text), !:string:contains(Text, "«maybe:").

# Nearly any property may be undefined, so a key that is built from only that is not a key at all.
key_text(Value, Text) :- want_key(Value), built_from_other(Value), text_of(Value, Text).

built_from_other(Value) :-
  built_from(Value, Source), has_trait(Value, /built),
  kind(Source, Kind), Kind != /string, Kind != /deferred,
  !kind_trait(Kind, /basic), !kind_trait(Kind, /built).

built_from_other(Value) :- built_from(Value, Source), built_from_other(Source).

run_time_symbol("«(unknown|maybe|input|response):").
key(Value, Text) :- key_text(Value, Text), run_time_symbol(Any), !:string:matches(Text, Any).
key(Value, "[]") :- key_text(Value, Text), run_time_symbol(Any), :string:matches(Text, Any).

key(Value, "[]") :-
  want_key(Value), kind(Value, Kind),
  Kind != /string, Kind != /undefined, Kind != /deferred, Kind != /library,
  !kind_trait(Kind, /built).

# A library's value is an unknown key too, unless a model knows its text.

Decl library_text(Value, Text)
  descr [doc("The member of a library's object is this text."), hook()].

Decl unknown_library_key(Value)
  descr [doc("No model knows the text of this key."), late()].

unknown_library_key(Value) :- want_key(Value), kind(Value, /library), !library_text(Value, _).
key(Value, "[]") :- unknown_library_key(Value).
key(Value, Text) :- want_key(Value), library_text(Value, Text).

Decl read_key(Value, Key)
  descr [doc("Reading by this value reads this key.")].

read_key(Value, Key) :- key(Value, Key).

# A key that is only known at deployment may equal others.

open_key(Value, Key) :-
  key(Value, Key),
  :string:contains(Key, "«"), !:string:starts_with(Key, "«ref:").

open_key(Value, Text) :- key_text(Value, Text), run_time_symbol(Any), :string:matches(Text, Any).
read_key(Value, "[]") :- open_key(Value, _).

want_key(KeyValue) :- computed_read(_, _, KeyValue).

property_read(Step, Object, Key) :-
  computed_read(Step, Object, KeyValue),
  read_key(KeyValue, Key), Key != "[]".

property_read(Step, Object, "[]") :-
  computed_read(Step, Object, KeyValue), read_key(KeyValue, "[]"),
  kind(Object, Kind), Kind != /instance, Kind != /object .

# Of an object, a key that is partly known, such as `on${type}`, reads those keys that fit.

partly_known(Value, Key) :- open_key(Value, Key), !:string:matches(Key, "^(«[^»]*»)*$").
any_key(Value) :- open_key(Value, Key), :string:matches(Key, "^(«[^»]*»)*$").
any_key(Value) :- key(Value, "[]"), lacks_trait(Value, /built).

# A loop over an object's keys reads those that are known one by one. So where it also gets an
# unknown key, as in copy[key] = source[key], that key stands only for the rest.

rest_key(Object, Value) :-
  property_read(Step, Object, "{}"), kind(Object, /object), result(Step, Value),
  any_key(Value), Value != /unknown .

reads_any(Step, Object, Value) :-
  computed_read(Step, Object, Value), any_key(Value), kind(Object, /object).

Decl reads_all(Step, Object)
  descr [doc("The step reads an unknown key that did not come from listing the object."), late()].

reads_all(Step, Object) :- reads_any(Step, Object, Value), !rest_key(Object, Value).
property_read(Step, Object, "[]") :- reads_all(Step, Object).
property_read(Step, Object, "«unknown:»") :- reads_any(Step, Object, _).

pattern_read(Step, Object, Pattern) :-
  computed_read(Step, Object, Value), partly_known(Value, Pattern), kind(Object, /object).

want_property(Object, "{}") :- pattern_read(_, Object, _).
property_read(Step, Object, "«unknown:»") :- pattern_read(Step, Object, _).

fitting_key(Object, Pattern, Key) :-
  pattern_read(_, Object, Pattern), property_value(Object, "{}", /own, Key),
  is_text(Key), may_match(/equals, Key, Pattern).

property_read(Step, Object, Key) :-
  pattern_read(Step, Object, Pattern), fitting_key(Object, Pattern, Key).

result(Step, /undefined) :- computed_read(Step, _, KeyValue), read_key(KeyValue, "[]").
result(Step, /undefined) :- computed_read(Step, _, /undefined).

# An unknown key of an instance may be any of its methods, as in controller[event.action](). But if
# the instance is not known either, as in services[name][method](), that is every method of the
# application, and nearly all the edges would be false. Such a read is reported, and not followed.

reflects_on(Read, Instance, Step) :-
  computed_read(Read, Instance, KeyValue), kind(Instance, /instance), read_key(KeyValue, "[]"),
  origin(Read, Site, Context), step(Step, Site, Context).

Decl reflected_class(Step, Class, Number)
  descr [doc("The step reads an unknown key of an instance of this class."), numbered()].

reflected_class(Step, Class, 0) :-
  reflects_on(_, Instance, Step),
  made_at(Instance, /instance, Class, _).

reflects_widely(Step) :- reflected_class(Step, _, 10).

Decl reflection(Step, Instance)
  descr [doc("The step's read of an unknown key of the instance is followed."), late()].

reflection(Read, Instance) :- reflects_on(Read, Instance, Step), !reflects_widely(Step).
property_read(Step, Instance, "[]") :- reflection(Step, Instance).

result(Step, /unknown) :- reflects_widely(Step).
want_stack(Step) :- reflects_widely(Step).
gap(Step, "unresolved-member") :- reflects_widely(Step).
