# What a request sends on, and what an actor answers with, as texts at paths. Filters are matched
# against these, and a receiver that reads a name from its event finds it here.

Decl payload(Actor, Call, Path, Text)
  descr [
    doc('The call sends this text. Path starts with a role, as in "body.order.table". A path that',
        "ends in {} says where an object's further keys come from. Call is /response for the",
        "actor's answer."),
    summary()].

role_root(/body, "body").
role_root(/key, "key").
role_root(/attributes, "attributes").
role_root(/subject, "subject").
role_root(/source, "source").
role_root(/detail_type, "detail_type").

# What is sent is opened only if anything could receive it. Code can poll any queue.

heard(Service) :- sdk_operation(Service, _, Op, _, _), event(_, _, Op).
heard(Service) :- sdk_operation(Service, _, /invoke, _, _).
heard("sqs").

Decl sent_part(Call, Path, Root)
  descr [doc("What the request has at this path is this root of its payload."), hook()].

sent_part(Call, Path, Root) :-
  request(Call, Service, Method), heard(Service),
  sdk_payload(Service, Method, Written, Role), role_root(Role, Root),
  path_joined("", Written, Path).

Decl packed(Call, Path, Value)
  descr [doc("The call's payload has this value at this path."), hook()].

want_path(Call, Path) :- sent_part(Call, Path, _).
packed(Call, Root, Value) :- sent_part(Call, Path, Root), path_value(Call, Path, Value).

# What a function answers is followed where a state machine, a pipe or a destination passes it on,
# or where some code reads the Payload of an invocation's response.

want_response(Actor) :- subject(Actor), machine_body(_, _).
want_response(Actor) :- subject(Actor), load(_, _, "Payload").
want_response(Actor) :- subject(Actor), event_option(_, /pipe).
want_response(Actor) :- subject(Actor), destination(_, /on_success, _, _, _).
packed(/response, "body", Value) :- want_response(_), response(Value).

# Only the keys that some code reads, or that some filter tests, are opened, but at any depth.

path_key(Path, Key) :- keyed_path(Path), path_split(Path, Prefix, _), path_last(Prefix, _, Key).
keyed_path(Path) :- event_filter(_, _, _, Path, _, _).
keyed_path(Path) :- event_input(_, _, Text), symbol_parts(Text, "input", Path).

filter_key(Key) :- event_filter(_, _, _, Path, _, _), path_key(Path, Key).

received_key(Key) :- path_key(_, Key).
received_key(Key) :- load(_, _, Key), !item_key(Key), Key != "{}".
received_key(Key) :- :list:member(Key, ["StringValue", "S", "M"]).

Decl packed_record(Call, Part, Number)
  descr [doc("The call's payload has this pair of a path and an object or an array."), numbered()].

packed_record(Call, fn:pair(Path, Object), 0) :-
  packed(Call, Path, Object), has_trait(Object, /record).

packed_record(Call, fn:pair(Path, Data), 0) :-
  packed(Call, Path, Data), kind(Data, /data), stored_in(Data).

most_records(100).

opens(Call, Path, Object) :-
  packed_record(Call, fn:pair(Path, Object), Number),
  most_records(Most), Number < Most.

# Past the limit, an object is taken to hold anything.

left_closed(Call, Path) :-
  packed_record(Call, fn:pair(Path, _), Number),
  most_records(Most), Number >= Most.

packed(Call, Path, {/data: /given}) :- left_closed(Call, Path).
gap(Call, "large-message") :- left_closed(Call, _).

# So is one at the longest path, which ends the walk of a structure that holds itself. A filter
# then passes it, and a name in it is reported as not known.

packed(Call, Path, {/data: /given}) :-
  opens(Call, Path, Object), shows(Object, Key, _), !path_joined(Path, Key, _).

opened(Object) :- opens(_, _, Object).
opened(Source) :- opened(Object), spread_into(Object, Source).

want_fields(Array) :- opened(Array), kind(Array, /array).
want_slots(Object) :- opened(Object).
want_value(From) :- opened(Object), slot(Object, Key, From), received_key(Key).
want_value(From) :- opened(Object), slot(Object, "[]", From), !dictionary_store(From).

# An object that is filled under keys that vary, as in a loop, is a copy of data. It is left open.

varying_key(Index) :- store_computed(_, Index, _), !names_code(Index), !is_constant(Index).
dictionary_store(Index) :- varying_key(Index).
dictionary_store(From) :- store_computed(_, Index, From), varying_key(Index).

shows(Object, "{}", {/data: /given}) :-
  opened(Object), kind(Object, /object),
  slot(Object, "[]", Index), varying_key(Index).

shows(Array, "[]", Value) :- opened(Array), kind(Array, /array), field(Array, _, Value).
shows(Object, Key, Value) :- opened(Object), field(Object, Key, Value), received_key(Key).

shows(Object, Key, Value) :-
  opened(Object), made_at(Object, /object, Point, _), spread_into(Object, Source),
  shows(Source, Key, Value), !own_key(Point, Key).

opened(Data) :- opened(Proxy), reads_through(Proxy, Data).

shows(Proxy, Key, Value) :-
  opened(Proxy), reads_through(Proxy, Data),
  shows(Data, Key, Value), Key != "{}".

shows(Data, "{}", Data) :- opened(Data), kind(Data, /data).
shows(/unknown, "{}", {/data: /given}) :- opened(/unknown).
shows(Placeholder, "{}", Placeholder) :- opened(Placeholder), is_placeholder(Placeholder).
shows(Library, "{}", {/data: /given}) :- opened(Library), kind(Library, /library).

shows(Object, "{}", {/data: /given}) :-
  opened(Object), kind(Object, /object), field(Object, "[]", _).

packed(Call, Child, Value) :-
  opens(Call, Path, Object), shows(Object, Key, Value),
  path_joined(Path, Key, Child).

# The texts

leaf(Call, Path, Text) :- packed(Call, Path, Text), is_text(Text).
leaf(Call, Path, Text) :- packed(Call, Path, Text), has_trait(Text, /built).
leaf(Call, Path, Data) :- packed(Call, Path, Data), has_trait(Data, /unread).
leaf(Call, Path, Value) :- packed(Call, Path, Value), basic(Value), Value != /undefined .

leaf(Call, Path, Placeholder) :- packed(Call, Path, Placeholder), is_placeholder(Placeholder).

want_text(Value) :- leaf(_, _, Value).

# Deferred values are let through for a filter's sake only.

want_exact(Value) :-
  leaf(_, Path, Value), waits_for(Value, _),
  path_untyped(Path, Plain), path_last(Plain, _, Key), tested_key(Key).

left_closed(Call, Path) :-
  leaf(Call, Path, Value), waits_for(Value, _),
  path_untyped(Path, Plain), path_last(Plain, _, Key), !tested_key(Key).

# Code that forwards its event often sets a field of it first. The old value is taken to be gone.
replaced(Member) :-
  leaf(_, _, Member), member(Member, Base, Key), field(Base, Key, Text), is_text(Text).

payload(Actor, Call, Plain, Text) :-
  leaf(Call, Path, Value), !replaced(Value), !mixed_text(Value), final_text(Value, Text),
  path_untyped(Path, Plain), subject(Actor).

payload(Actor, Call, Plain, "«unknown:»") :-
  leaf(Call, Path, Value), mixed_text(Value),
  path_untyped(Path, Plain), subject(Actor).

# What a filter tests must not be blurred by a shared context, any more than a name.

filtered_leaf(Call, Path, Value) :-
  is_sharing(_), leaf(Call, Path, Value), !basic(Value),
  path_untyped(Path, Plain), path_last(Plain, _, Key), tested_key(Key).

tested_key(Key) :- filter_key(Key).
tested_key("detail_type") :- filter_key("detail-type").

filtered_text(Call, Path, Text) :- filtered_leaf(Call, Path, Value), final_text(Value, Text).

leaf_count(Call, Path, Count) :-
  filtered_text(Call, Path, _)
  |> do fn:group_by(Call, Path), let Count = fn:count().

ambiguous_call(Call) :- leaf_count(Call, _, Count), Count > 1.
decisive(Value) :- leaf_count(Call, Path, Count), Count > 1, filtered_leaf(Call, Path, Value).

# An object literal is closed: a key that it lacks is absent, and one that it has is something.

closed_part(Call, Path, Point) :-
  filtered(_), opens(Call, Path, Object),
  made_at(Object, /object, Point, _), allocate(_, Point).

payload(Actor, Call, fn:string:concat(Plain, ".{}"), "«absent:»") :-
  closed_part(Call, Path, _),
  path_untyped(Path, Plain), subject(Actor).

is_packed(Call, Path) :- closed_part(Call, _, _), packed(Call, Path, Value), Value != /undefined .

payload(Actor, Call, Plain, "«maybe:»") :-
  closed_part(Call, Path, Point), own_key(Point, Key), filter_key(Key),
  path_joined(Path, Key, Child), !is_packed(Call, Child),
  path_untyped(Child, Plain), subject(Actor).

# S3 tells a copy from other ways to write.

payload(Actor, Call, "way", Way) :-
  request(Call, "s3", Method), write_way(Method, Way), subject(Actor).

write_way("CopyObject", "ObjectCreated:Copy").
write_way("PutObject", "ObjectCreated:Put").
write_way("PutObject", "ObjectCreated:Post").
write_way("PutObject", "ObjectCreated:CompleteMultipartUpload").
