# From requests to effects. A row of sdk_operation says what a request does, and where in its input
# the resource is named. For example, PutItem does /insert to the /table at TableName.

Decl request_row(Call, Op, Kind, Path)
  descr [doc("The request does Op to the resource that its input names at this path.")].

request_row(Call, Op, Kind, Path) :-
  request(Call, Service, Method), sdk_operation(Service, Method, Op, Kind, Written),
  path_joined("", Written, Path).

want_path(Call, Path) :- request_row(Call, _, _, Path).

uses_resource(Call, Op, Kind, Value) :-
  request_row(Call, Op, Kind, Path), !:string:contains(Path, "Items[]."),
  request(Call, Service, Method), !sdk_needs_key(Service, Method, Op, _),
  path_value(Call, Path, Value).

# In a transaction, an item that is not known could be of any kind. It counts only if none is known.

transaction_item(Call, Op, Kind, Item, Key) :-
  request_row(Call, Op, Kind, Path), :string:contains(Path, "Items[]."),
  path_last(Path, Parent, Key), path_value(Call, Parent, Item), kind(Item, /object).

item_name(Read, Call, Op, Kind) :-
  transaction_item(Call, Op, Kind, _, _), substep(Read, {/item_name: Op}, Call).

property_read(Read, Item, Key) :-
  item_name(Read, Call, Op, Kind), transaction_item(Call, Op, Kind, Item, Key).

transacts(Call, Op, Kind, Value) :-
  item_name(Read, Call, Op, Kind), result(Read, Value), Value != /unknown .

want_text(Value) :- transacts(_, _, _, Value).

uses_resource(Call, Op, Kind, Value) :-
  transacts(Call, Op, Kind, Value),
  text_of(Value, Text), !:string:starts_with(Text, "«maybe:»").

# SNS also publishes to a device's endpoint, which is no topic. Only TargetArn can name one.

to_device(Call, Value) :-
  request(Call, "sns", "Publish"), path_value(Call, "TargetArn", Value),
  final_text(Value, Text), :string:matches(Text, "^«response:[0-9]+.EndpointArn»$|:endpoint/").

not_a_resource(Call, Value) :- to_device(Call, Value).
uses_service(Call, "sns") :- to_device(Call, _).

# An entry that names no bus goes to the default one.

defaultable(Call, Op, Kind, Entry, Key, Default) :-
  request(Call, Service, Method), sdk_default(Service, Method, Default),
  request_row(Call, Op, Kind, Path), path_last(Path, Parent, Key),
  path_value(Call, Parent, Entry), kind(Entry, /object).

sets_key(Entry, Key) :-
  defaultable(_, _, _, Entry, Key, _),
  property_value(Entry, Key, _, Value), Value != /undefined .

Decl default_name(Call, Op, Kind, Text)
  descr [doc("The call gives no name, and so uses the resource with this one."), hook()].

default_name(Call, Op, Kind, Default) :-
  defaultable(Call, Op, Kind, Entry, Key, Default),
  !sets_key(Entry, Key).

uses_named(Call, Op, Kind, Text) :- default_name(Call, Op, Kind, Text).
has_name(Call, Op) :- default_name(Call, Op, _, _).

# A call without a row is management where the rows cover a service's whole data plane. Anywhere
# else it is a use of the service, which is a node by itself.

Decl has_resources(Service)
  descr [doc("The service's resources are nodes, so its calls without a row give no edge.")].

has_resources(Service) :-
  :list:member(Service, [
    "s3", "dynamodb", "dynamodb-streams", "sqs", "kinesis", "firehose", "sns", "eventbridge",
    "lambda", "sfn"]).

has_target(Service, Method) :- sdk_operation(Service, Method, Op, _, _), Op != /output .

uses_service(Call, Service) :-
  request(Call, Service, Method),
  !has_resources(Service), !has_target(Service, Method).

uses_service(Call, Service) :- request(Call, Service, Method), sdk_service_use(Service, Method, "").
want_path(Call, Key) :- request(Call, Service, Method), sdk_service_use(Service, Method, Key).

uses_service(Call, Service) :-
  request(Call, Service, Method), sdk_service_use(Service, Method, Key),
  path_value(Call, "", Input), kind(Input, /object),
  property_value(Input, Key, /own, Value), Value != /undefined .

uses_named(Call, /service, /service, Service) :- uses_service(Call, Service).

# A request whose resource is not named still has an effect. The rows of a method are alternatives,
# except where the request must have them all, as a copy has a source and a target.

attempts(Call, Op, Kind) :-
  request_row(Call, Op, Kind, _), Op != /output,
  request(Call, Service, Method), !sdk_optional(Service, Method).

lists_resources(Call, Site) :-
  request_row(Call, _, _, Path), :string:matches(Path, "\\[\\]|\\{\\}"),
  origin(Call, Site, _).

names_listed(Site) :- lists_resources(Call, Site), has_name(Call, _).
needs_no_name(Call) :- lists_resources(Call, Site), names_listed(Site).

service_site(Site) :- uses_service(Call, _), origin(Call, Site, _).
needs_no_name(Call) :- request(Call, _, _), origin(Call, Site, _), service_site(Site).

# PartiQL and the Data API name their tables inside a statement.

statement_path(Call, Path) :-
  request(Call, Service, Method), sdk_statement(Service, Method, Path, _).

want_path(Call, Path) :- statement_path(Call, Path).
statement(Call, Value) :- statement_path(Call, Path), path_value(Call, Path, Value).
sends_statement(Call) :- statement_path(Call, _).
