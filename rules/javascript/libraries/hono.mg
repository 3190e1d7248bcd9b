# Hono: a middleware passes a value on with context.set(key, value).

offered_field(Key, Value) :-
  loads_package(Import), :string:matches(Import, "^hono(/|$)"),
  given_call(Call, "set"), argument(Call, 0, Key), is_text(Key), argument(Call, 1, Value).
