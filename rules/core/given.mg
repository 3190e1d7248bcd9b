# What a library passes to the application's functions is often what the application gave it: a
# GraphQL context, or a field that an earlier middleware put on the request. The library is not
# read, so such values are found again by the key that they were stored under.

Decl given(Value)
  descr [doc("The value is something that a library passes to a function, or a member of it.")].

given({/data: /given}) :- runs(_, _).
given(Member) :- member(Member, Base, _), given(Base).

Decl offered_field(Key, Value)
  descr [doc("The application stores this value on something that a library passed."), hook()].

want_value(From) :- given(Request), slot(Request, _, From).
offered_field(Key, Value) :- given(Request), field(Request, Key, Value).

Decl comes_back_as(Key, Value)
  descr [doc("Reading this key of what a library passes can give this value."), hook()].

comes_back_as(Key, Text) :- offered_field(Key, Text), is_text(Text).

property_value(Request, Key, /own, Value) :-
  want_property(Request, Key), given(Request),
  comes_back_as(Key, Value), !general_key(Key).

# Plain data is not followed in this way: only a tool, which can lead to a call, or what holds one.

given_away(Object) :- handed(Object), kind(Object, /object).
given_away(Object) :- runs(Step, _), result(Step, Object), kind(Object, /object).
given_away(Library) :- field(Library, _, _), kind(Library, /library).

Decl tool_kind(Kind)
  descr [doc("Values of this kind can lead to a call."), hook()].

tool_kind(/instance).
tool_kind(/function).
tool_kind(/bound).

maybe_tool(Key, Value) :- offered_field(Key, Value).

maybe_tool(Key, Value) :-
  given_away(Object), field(Object, Key, Value),
  kind(Value, Kind), Kind != /function, Kind != /bound, Kind != /string .

comes_back_as(Key, Value) :- maybe_tool(Key, Value), is_tool(Value).

inspected(Value) :- maybe_tool(_, Value).
inspected(Value) :- inspected(Object), kind(Object, /object), field(Object, _, Value).
want_code_fields(Object) :- given_away(Object).
want_code_fields(Object) :- inspected(Object), kind(Object, /object).

is_tool(Value) :- inspected(Value), kind(Value, Kind), tool_kind(Kind).
is_tool(Value) :- inspected(Value), from_package(Value, _).
is_tool(Text) :- inspected(Text), :string:starts_with(Text, "«ref:").

is_tool(Object) :-
  inspected(Object), kind(Object, /object),
  field(Object, _, Value), is_tool(Value).

# What a library passes may be one of its own objects, such as the router that a plugin is given.

Decl given_call(Call, Key)
  descr [doc("The step calls this method of something that a library passed.")].

iterating_method(Language, Key) :-
  method_behaviour(Language, Key, Behaviour), iterates(Behaviour, _).

given_call(Call, Key) :-
  given(Object), method_call(Call, Object, Key), actor_language(Language),
  !iterating_method(Language, Key), !universal_behaviour(Language, Key, _).

want_arguments(Site) :- given_call(Call, _), origin(Call, Site, _), !takes_only_data(Site).
runs_arguments(Call) :- given_call(Call, _).
