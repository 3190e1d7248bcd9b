# What a request sends on, and what an actor answers with, as texts at paths. Filters are matched
# against these, and a receiver that reads a name from its event finds it here.

# payload(Actor, Call, Path, Text): Path starts with the part's role, as in "body.order.table".
# A path that ends in {} says where an object's further keys come from. Call is /response for the answer.
Decl payload(Actor, Call, Path, Text) descr [summary()].

payload_row(Call, Path, Root) :-
  request(Call, Service, Method), sdk_payload(Service, Method, Written, Role), path_joined("", Written, Path), role_root(Role, Root).
role_root(/body, "body"). role_root(/key, "key"). role_root(/attributes, "attributes").
role_root(/subject, "subject"). role_root(/source, "source"). role_root(/detail_type, "detail_type").

# packed(Call, Path, Depth, Value). What is sent is opened only if anything could receive it.

heard(Service) :- sdk_operation(Service, _, Op, _, _), event(_, _, Op).
heard(Service) :- sdk_operation(Service, _, /invoke, _, _).
heard("sqs"). # by code that polls
sent_part(Call, Path, Root) :- payload_row(Call, Path, Root), request(Call, Service, _), heard(Service).
sent_part(Call, Path, "body") :- request(Call, Service, Method), sdk_echo(Service, Method, _, Path, _).
wants_part(Call, Path) :- sent_part(Call, Path, _).
packed(Call, Root, 0, Value) :- sent_part(Call, Path, Root), part(Call, Path, Value).

# What a function answers is only followed where a state machine, a pipe or a destination passes it on.
answers_travel(/true) :- machine_body(_, _).
answers_travel(/true) :- event_option(_, /pipe).
answers_travel(/true) :- destination(_, /on_success, _, _, _).
packed(/response, "body", 0, Value) :- answers_travel(/true), response(Value).

# Names and filtered values lie near the top, under keys that some code reads or some filter tests.

opens(Call, Path, Depth, Object) :- packed(Call, Path, Depth, Object), Depth < 4, record_kind(Kind), :match_field(Object, Kind, _), sensitivity(/full).
record_kind(/object). record_kind(/instance). record_kind(/array).

filter_key(Key) :- event_filter(_, _, _, Path, _, _), path_split(Path, Prefix, _), path_last(Prefix, _, Key).
telling_key(Key) :- filter_key(Key).
telling_key(Key) :- load(_, _, Key), !general_key(Key).
telling_key(Key) :- event_input(_, _, Text), symbol_parts(Text, "input", Path), path_split(Path, Prefix, _), path_last(Prefix, _, Key).
telling_key("StringValue"). telling_key("S"). telling_key("M").

opened(Object) :- opens(_, _, _, Object).
beneath(Object, Point, Parent) :- opened(Object), :match_field(Object, /object, Point), parent(Object, Parent).
beneath(Object, Point, Below) :-
  opened(Object), :match_field(Object, /object, Point), :match_field(Object, /in, Context), underlay(Point, From), value(Context, From, Below).
opened(Parent) :- beneath(_, _, Parent).

shows(Object, Key, Value) :- opened(Object), :match_field(Object, /array, _), field(Object, _, Value), Key = "[]".
shows(Object, Key, Value) :- opened(Object), field(Object, Key, Value), telling_key(Key), !:string:matches(Key, "^[0-9]+$").
shows(Object, Key, Value) :- beneath(Object, Point, Parent), shows(Parent, Key, Value), !own_key(Point, Key).
shows(Data, "{}", Data) :- opened(Data), :match_field(Data, /data, _).
shows(Object, "{}", {/data: /given}) :- opened(Object), has_unknown_keys(Object).
has_unknown_keys(/unknown) :- opened(/unknown).
has_unknown_keys(Library) :- opened(Library), :match_field(Library, /library, _).
has_unknown_keys(Object) :- opened(Object), :match_field(Object, /object, _), field(Object, "[]", _).

packed(Call, Child, fn:plus(Depth, 1), Value) :- opens(Call, Path, Depth, Object), shows(Object, Key, Value), path_joined(Path, Key, Child).

# A string that is built is spelled out only where it may be a name, or a filter may test it.

built_part(Call, Path, Key, Text) :- packed(Call, Path, _, Text), :match_field(Text, /text, _), path_untyped(Path, Plain), path_last(Plain, _, Key).
worth_spelling(Key) :- filter_key(Key).
worth_spelling(Root) :- role_root(_, Root).
worth_spelling(Key) :- telling_key(Key), :string:matches(Key, "(?i)(bucket|table|queue|topic|stream|bus|function|machine|arn)(_?name|_?url)?$").

leaf(Call, Path, Text) :- packed(Call, Path, _, Text), is_text(Text).
leaf(Call, Path, Value) :- packed(Call, Path, _, Value), immutable(Value), Value != /undefined .
leaf(Call, Path, Data) :- packed(Call, Path, _, Data), sensitivity(/full), unread_kind(Kind), :match_field(Data, Kind, _).
leaf(Call, Path, Text) :- built_part(Call, Path, Key, Text), worth_spelling(Key).
leaf(Call, Path, {/data: /given}) :- built_part(Call, Path, Key, _), !worth_spelling(Key).
leaf(Call, Path, {/data: /given}) :- packed(Call, Path, 0, _), !sensitivity(/full).

# Code that forwards its event often sets event.source first. The old value is taken to be gone.
replaced(Member) :- leaf(_, _, Member), member(_, Member, Base, Key), field(Base, Key, Text), is_text(Text).

wanted(Value) :- leaf(_, _, Value).
payload(Actor, Call, Plain, fn:string:replace(Text, "«blank:»", "", -1)) :-
  leaf(Call, Path, Value), !replaced(Value), finally_spelled(Value, Text), path_untyped(Path, Plain), subject(Actor).

# An object literal is closed: a key that it lacks is absent. A key that it has is at least something.
closed_part(Call, Path, Point) :- opens(Call, Path, _, Object), :match_field(Object, /object, Point), Point != 0, filtered(_).
payload(Actor, Call, fn:string:concat(Plain, ".{}"), "«absent:»") :- closed_part(Call, Path, _), path_untyped(Path, Plain), subject(Actor).
is_packed(Call, Path) :- packed(Call, Path, _, Value), Value != /undefined .
payload(Actor, Call, Plain, "«maybe:»") :-
  closed_part(Call, Path, Point), filter_key(Key), own_key(Point, Key), path_joined(Path, Key, Child), !is_packed(Call, Child),
  path_untyped(Child, Plain), subject(Actor).

# S3 tells a copy from other ways to write.
payload(Actor, Call, "way", Way) :- request(Call, "s3", Method), write_way(Method, Way), subject(Actor).
write_way("CopyObject", "ObjectCreated:Copy").
write_way("PutObject", Way) :- :list:member(Way, ["ObjectCreated:Put", "ObjectCreated:Post", "ObjectCreated:CompleteMultipartUpload"]).
