# Keys that are computed, as in tables[kind]. One that is not known stands for every key, "[]".

Decl want_key(Value)
  descr [doc("Asks which keys the value can be."), hook()].

Decl key(Value, Key)
  descr [doc("Storing under this value stores under this key.")].

key(Text, Text) :- want_key(Text), is_text(Text).

want_text(Value) :- want_key(Value), has_trait(Value, /built).
key_text(Value, Text) :- want_key(Value), has_trait(Value, /built), text_of(Value, Text).

run_time_symbol("«(unknown|maybe|input|response):").
key(Value, Text) :- key_text(Value, Text), run_time_symbol(Any), !:string:matches(Text, Any).
key(Value, "[]") :- key_text(Value, Text), run_time_symbol(Any), :string:matches(Text, Any).

key(Value, "[]") :-
  want_key(Value), kind(Value, Kind),
  Kind != /string, Kind != /undefined, !kind_trait(Kind, /built).

Decl read_key(Value, Key)
  descr [doc("Reading by this value reads this key.")].

read_key(Value, Key) :- key(Value, Key).

# A key that is only known at deployment may equal any other.
read_key(Value, "[]") :-
  key(Value, Key),
  :string:contains(Key, "«"), !:string:starts_with(Key, "«ref:").

want_key(KeyValue) :- computed_read(_, _, KeyValue).

property_read(Step, Object, Key) :-
  computed_read(Step, Object, KeyValue),
  read_key(KeyValue, Key).

result(Step, /undefined) :- computed_read(Step, _, KeyValue), read_key(KeyValue, "[]").
result(Step, /undefined) :- computed_read(Step, _, /undefined).
