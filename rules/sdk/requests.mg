# From requests to effects: what each request does, to a resource of which name, sending what.
# These summaries are all that the graph's rules see of an actor's code.

# effect(Actor, Call, Site, Op, Kind, Text): Text names the resource. It is «absent:» if nothing does.
Decl effect(Actor, Call, Site, Op, Kind, Text) descr [summary()].

effect(Actor, Call, Site, Op, Kind, fn:string:replace(Text, "«blank:»", "", -1)) :-
  names(Call, Op, Kind, Text), !skipped(Call), origin(Call, Site, _), subject(Actor).
locating(Call) :- request(Call, _, _).
locating(Call) :- attempts(Call, _, _).
locating(Call) :- identifies(Call, _, _, _).
doubts(Call) :- names(Call, _, _, _).

wanted(Value) :- identifies(_, _, _, Value).
names(Call, Op, Kind, Text) :- identifies(Call, Op, Kind, Value), Value != /undefined, finally_spelled(Value, Text), !to_device(Call, Text).

# SNS also publishes to a device's endpoint, which is no topic.
to_device(Call, Text) :-
  identifies(Call, /notify, /topic, Value), finally_spelled(Value, Text), :string:matches(Text, "(?i)endpoint_?arn»$|:endpoint/").
uses_service(Call, "sns") :- to_device(Call, _).

# Rows

row(Call, Op, Kind, Path) :- request(Call, Service, Method), sdk_operation(Service, Method, Op, Kind, Written), path_joined("", Written, Path).
conditional_row(Service, Method, Op) :- sdk_needs_key(Service, Method, Op, _).
wants_part(Call, Path) :- row(Call, _, _, Path).

identifies(Call, Op, Kind, Value) :-
  row(Call, Op, Kind, Path), request(Call, Service, Method), !conditional_row(Service, Method, Op), part(Call, Path, Value), !:string:contains(Path, "Items[].").

# In a transaction, an item that is not known could be of any kind. It counts only if none is known.
transacts(Call, Op, Kind, Value) :-
  row(Call, Op, Kind, Path), :string:contains(Path, "Items[]."), path_last(Path, Parent, _), part(Call, Parent, Item),
  :match_field(Item, /object, _), part(Call, Path, Value), Value != /unknown .
wanted(Value) :- transacts(_, _, _, Value).
identifies(Call, Op, Kind, Value) :- transacts(Call, Op, Kind, Value), spelled(Value, Text), !:string:starts_with(Text, "«maybe:»").

# In a batch, a table is written or deleted from according to what is listed under its name.

batch_table(Call, Table, Items) :-
  request(Call, Service, Method), conditional_row(Service, Method, _), row(Call, _, _, Path), part(Call, Path, Table), path_last(Path, Items, _).
keying(Table) :- batch_table(_, Table, _).
batch(fn:list:cons({/batch: Key}, Call), Call, Table, Items, Key) :- batch_table(Call, Table, Items), key(Table, Key).
reads(Batch, Tables, Key) :- batch(Batch, Call, _, Items, Key), part(Call, Items, Tables).
part(Batch, "", Entries) :- batch(Batch, _, _, _, _), yields(Batch, Entries).

batch_row(Batch, Call, Op, Kind, Table, Path) :-
  batch(Batch, Call, Table, _, _), request(Call, Service, Method), sdk_needs_key(Service, Method, Op, Path), row(Call, Op, Kind, _).
wants_part(Batch, Path) :- batch_row(Batch, _, _, _, _, Path).
identifies(Call, Op, Kind, Table) :- batch_row(Batch, Call, Op, Kind, Table, Path), part(Batch, Path, Entry), :match_field(Entry, /object, _).

# If what is listed is not known, it may be either.
wanted(Table) :- batch(_, _, Table, _, _).
batch_is_known(Site, Table) :- batch(_, Call, Table, _, _), identifies(Call, _, _, Table), origin(Call, Site, _).
batch_is_known(Site, Table) :- batch(Batch, Call, Table, _, _), part(Batch, _, /leftovers), origin(Call, Site, _).
names(Call, Op, Kind, Text) :-
  batch_row(_, Call, Op, Kind, Table, _), origin(Call, Site, _), !batch_is_known(Site, Table), Table != /unknown, spelled(Table, Text).

# An entry that names no bus goes to the default one.

defaultable(Call, Op, Kind, Entry, Key, Default) :-
  request(Call, Service, Method), sdk_default(Service, Method, Default), row(Call, Op, Kind, Path),
  path_last(Path, Parent, Key), part(Call, Parent, Entry), :match_field(Entry, /object, _).
sets_key(Entry, Key) :- defaultable(_, _, _, Entry, Key, _), found(Entry, Key, _, Value), Value != /undefined .
default_name(Call, Op, Kind, Default) :- defaultable(Call, Op, Kind, Entry, Key, Default), !sets_key(Entry, Key).
names(Call, Op, Kind, Text) :- default_name(Call, Op, Kind, Text).

# A call without a row is management where the rows cover a service's whole data plane. Anywhere
# else it is a use of the service, which is a node by itself.

covered_services(["s3", "dynamodb", "dynamodb-streams", "sqs", "kinesis", "firehose", "sns", "eventbridge", "lambda", "sfn"]).
has_resources(Service) :- covered_services(Services), :list:member(Service, Services).
has_target(Service, Method) :- sdk_operation(Service, Method, Op, _, _), Op != /output .
uses_service(Call, Service) :- request(Call, Service, Method), !has_resources(Service), !has_target(Service, Method).
uses_service(Call, Service) :- request(Call, Service, Method), sdk_service_use(Service, Method, "").
wants_part(Call, Path) :- request(Call, Service, Method), sdk_service_use(Service, Method, Path).
uses_service(Call, Service) :-
  request(Call, Service, Method), sdk_service_use(Service, Method, Key), part(Call, "", Input), :match_field(Input, /object, _),
  found(Input, Key, /own, Value), Value != /undefined .
names(Call, /service, /service, Service) :- uses_service(Call, Service).

# Never drop: a request whose resource is not named still has an effect. The rows of a method are
# alternatives, except where the request must have them all, as a copy has a source and a target.

attempts(Call, Op, Kind) :- row(Call, Op, Kind, _), Op != /output, request(Call, Service, Method), !sdk_optional(Service, Method).

named_op(Call, Op) :- identifies(Call, Op, _, Value), Value != /undefined, finally_spelled(Value, _).
listed_at(Site) :- named_op(Call, _), row(Call, _, _, Path), :string:matches(Path, "\\[\\]|\\{\\}"), origin(Call, Site, _).
satisfied(Call) :- listed_at(Site), origin(Call, Site, _), row(Call, _, _, Path), :string:matches(Path, "\\[\\]|\\{\\}").
satisfied(Call) :- batch(_, Call, Table, _, _), Table != /unknown .
named_op(Call, Op) :- default_name(Call, Op, _, _).
satisfied(Call) :- part(Call, _, /leftovers).
satisfied(Call) :- uses_service(Other, _), origin(Other, Site, _), origin(Call, Site, _), request(Call, _, _).
names(Call, Op, Kind, "«absent:»") :- attempts(Call, Op, Kind), !named_op(Call, Op), !satisfied(Call).
