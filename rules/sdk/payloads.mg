# What a request sends on, and what an actor answers with, as texts at paths. Filters are matched
# against these, and a receiver that reads a name from its event finds it here.

# payload(Actor, Call, Path, Text): Path starts with the part's role, as in "body.order.table".
# A path that ends in {} says where an object's further keys come from. Call is /response for the answer.
Decl payload(Actor, Call, Path, Text) descr [summary()].

payload_row(Call, Path, Root) :-
  request(Call, Service, Method), sdk_payload(Service, Method, Written, Role), path_joined("", Written, Path), role_root(Role, Root).
payload_row(Call, Path, "body") :- request(Call, Service, Method), sdk_echo(Service, Method, _, Path, _).
role_root(/body, "body"). role_root(/key, "key"). role_root(/attributes, "attributes").
role_root(/subject, "subject"). role_root(/source, "source"). role_root(/detail_type, "detail_type").

wants_part(Call, Path) :- payload_row(Call, Path, _).
packs(fn:list:cons(/payload, Call), Call) :- payload_row(Call, _, _).
part(fn:list:cons(/payload, Call), Root, Value) :- payload_row(Call, Path, Root), part(Call, Path, Value).

# Only a state machine makes use of what a function answers.
has_machines(/true) :- machine_body(_, _).
packs(fn:list:cons(/payload, Call), /response) :- start(Call), has_machines(/true).
part(Pack, "body", Value) :- packs(Pack, /response), response(Value).

packed(Pack, Path, Value) :- packs(Pack, _), part(Pack, Path, Value), !:string:ends_with(Path, "{}").
opens(Pack, Path, Keys) :- packed(Pack, Path, Object), record_kind(Kind), :match_field(Object, Kind, _), path_joined(Path, "{}", Keys).
record_kind(/object). record_kind(/instance).

wants_part(Pack, Keys) :- opens(Pack, _, Keys).
wants_part(Pack, Child) :- opens(Pack, Path, Keys), part(Pack, Keys, Key), :string:matches(Key, "^[^.«]+$"), path_joined(Path, Key, Child).
wants_part(Pack, Items) :- packed(Pack, Path, Array), :match_field(Array, /array, _), path_joined(Path, "[]", Items).

leaf(Pack, Path, Text) :- packed(Pack, Path, Text), is_text(Text).
leaf(Pack, Path, Value) :- packed(Pack, Path, Value), immutable(Value), Value != /undefined .
leaf(Pack, Path, Value) :- packed(Pack, Path, Value), leaf_kind(Kind), :match_field(Value, Kind, _).
leaf_kind(/text). leaf_kind(/data). leaf_kind(/library).

leaf(Pack, Keys, Source) :- opens(Pack, _, Keys), part(Pack, Keys, Key), member(_, Key, Source, "{}").
leaf(Pack, Keys, {/data: /given}) :- opens(Pack, _, Keys), part(Pack, Keys, Key), !:string:matches(Key, "^[^«]*$").

wanted(Value) :- leaf(_, _, Value).
payload(Actor, Call, Plain, Text) :- leaf(Pack, Path, Value), spelled(Value, Text), packs(Pack, Call), path_untyped(Path, Plain), subject(Actor).

# sdk_echo(Service, Method, Answer, Path, Symbol): the response has at Answer what the request
# has at Path, or the value of that name if Symbol gives a kind of symbol.

sdk_echo("sqs", "GetQueueUrl", "QueueUrl", "QueueName", "").
sdk_echo("sqs", "CreateQueue", "QueueUrl", "QueueName", "").
sdk_echo("sqs", "GetQueueAttributes", "Attributes.QueueArn", "QueueUrl", "").
sdk_echo("sns", "CreateTopic", "TopicArn", "Name", "").
sdk_echo("dynamodb", "DescribeTable", "Table.TableName", "TableName", "").
sdk_echo("dynamodb", "DescribeTable", "Table.LatestStreamArn", "TableName", "").
sdk_echo("s3", "CreateMultipartUpload", "Bucket", "Bucket", "").
sdk_echo("s3", "PutObject", "Bucket", "Bucket", "").
sdk_echo("s3", "ListObjectsV2", "Name", "Bucket", "").
sdk_echo("ssm", "GetParameter", "Parameter.Value", "Name", "ssm").
sdk_echo("ssm", "GetParameters", "Parameters[].Value", "Names[]", "ssm").

Decl echo(Actor, Call, Site, Answer, Symbol) descr [summary()].
echo(Actor, Call, Site, Answer, Symbol) :-
  request(Call, Service, Method), sdk_echo(Service, Method, Answer, _, Symbol), origin(Call, Site, _), subject(Actor).
