# What a library passes on is often what it was given: a GraphQL context, or a field that an
# earlier middleware put on the request. Such objects are found again by their key.

given({/data: /given}) :- runs(_, _).
given(Member) :- member(_, Member, Base, _), given(Base).
spelling({/data: /given}, "«maybe:»", 0) :- wanted({/data: /given}).

offers(Key, Value) :- given(Request), field(Request, Key, Value).
offers(Key, Value) :- given(Request), sends(Call, Request, "set"), argument(Call, 0, Key), is_text(Key), argument(Call, 1, Value).
lent(Key, Text) :- offers(Key, Text), is_text(Text).

lends(Object) :- handed(Object), :match_field(Object, /object, _).
lends(Object) :- runs(Step, _), yields(Step, Object), :match_field(Object, /object, _).
lends(Library) :- field(Library, _, _), :match_field(Library, /library, _).
offers_tool(Key, Value) :- offers(Key, Value).
offers_tool(Key, Value) :- lends(Object), field(Object, Key, Value), lendable_kind(Kind), :match_field(Value, Kind, _).
lendable_kind(/instance). lendable_kind(/object). lendable_kind(/library).

# Plain data is not followed in this way: only what can lead to a call, or holds something that can.
lent(Key, Value) :- offers_tool(Key, Value), is_tool(Value).
maybe_tool(Value) :- offers_tool(_, Value).
maybe_tool(Value) :- maybe_tool(Object), :match_field(Object, /object, _), field(Object, _, Value).
is_tool(Value) :- maybe_tool(Value), tool_kind(Kind), :match_field(Value, Kind, _).
is_tool(Value) :- maybe_tool(Value), access_path(Value, _, _).
is_tool(Value) :- maybe_tool(Value), container_value(Value).
is_tool(Object) :- maybe_tool(Object), :match_field(Object, /object, _), field(Object, _, Value), is_tool(Value).
is_tool(Text) :- maybe_tool(Text), :string:starts_with(Text, "«ref:").
tool_kind(/instance). tool_kind(/function). tool_kind(/bound). tool_kind(/client).

found(Request, Key, /own, Value) :- lookup(Request, Key), given(Request), lent(Key, Value), !general_key(Key).
found(/context, Key, /own, Value) :- lookup(/context, Key), lent(Key, Value), !general_key(Key).

# What a library passes may be one of its own objects, such as the router that a plugin is given.
given_call(Call) :- given(Object), sends(Call, Object, Key), !inert_name(Key), !iterating_method(Key), !universal_method(Key).
iterating_method(Key) :- method_behaviour(Key, Behaviour), iterates(Behaviour, _).
runs(fn:list:cons(/wrapped, Call), Function) :- given_call(Call), argument(Call, _, Function), is_callback(Function).
handed(Route) :- given_call(Call), sends(Call, _, Key), routing_name(Key), argument(Call, _, Route), :match_field(Route, /object, _).
routing_name("route"). routing_name("get"). routing_name("post"). routing_name("put"). routing_name("patch"). routing_name("delete").
