# Works out the fields of the event record that a trigger's target receives.
#
# A message has parts that are the same for all services, such as "name", "key" or
# "body.order.table". Each service puts them at paths of its own: in an S3 record, the part "key" is
# at "s3.object.key". Every field that is asked for has a value, which is «maybe:» if nothing is
# known.

Decl want_record_value(Message, Path)
  descr [doc("Asks for the values at this path of the message's record."), hook()].

Decl record_value(Message, Path, Text)
  descr [doc("The message's record can have this text at this path.")].

Decl want_message_part(Message, Part)
  descr [doc("Asks for the values of this part of the message."), hook()].

Decl message_part(Message, Part, Text)
  descr [doc("This part of the message can be this text."), hook()].

# layout(Kind, Path, Part): a record from a node of this kind has the part at this path.

layout(/bucket, "s3.bucket.name", "name").
layout(/bucket, "s3.bucket.arn", "arn").
layout(/bucket, "s3.object.key", "key").
layout(/bucket, "eventName", "way").

layout(/table, "eventSourceARN", "arn"). layout(/table, "eventName", "change").
layout(/table, "dynamodb.NewImage", "body").
layout(/table, "dynamodb.Keys", "key").
layout(/table, "userIdentity", "expiry").

layout(/queue, "eventSourceARN", "arn").
layout(/queue, "body", "body").
layout(/queue, "messageAttributes", "attributes").

layout(/stream, "eventSourceARN", "arn").
layout(/stream, "kinesis.data", "body").
layout(/stream, "data", "body").
layout(/stream, "partitionKey", "key"). layout(/stream, "kinesis.partitionKey", "key").

layout(/topic, "TopicArn", "arn"). layout(/topic, "Message", "body").
layout(/topic, "Subject", "subject"). layout(/topic, "MessageAttributes", "attributes").

layout(/bus, "detail", "body").
layout(/bus, "source", "source").
layout(/bus, "detail-type", "detail_type").

layout_prefix(Kind, Prefix) :- layout(Kind, Path, _), path_split(Path, Prefix, _).
inside_layout(Kind, Prefix) :- layout(Kind, Path, _), path_split(Path, Prefix, Rest), Rest != "".
has_layout(Kind) :- layout(Kind, _, _).

Decl want_record_field(Message, Kind, Path)
  descr [doc("As want_record_value, with the kind of node that makes the record.")].

want_record_field(Message, Kind, Path) :-
  want_record_value(Message, Path),
  happens(Message, Node, _),
  kind_of(Node, Kind).

laid_out(Message, Path, Part) :-
  want_record_field(Message, Kind, Path),
  path_split(Path, Prefix, Rest),
  layout(Kind, Prefix, Root),
  path_joined(Root, Rest, Part).

want_message_part(Message, Part) :- laid_out(Message, _, Part).

record_value(Message, Path, Text) :-
  laid_out(Message, Path, Part),
  message_part(Message, Part, Text).

record_value(Message, Path, "«maybe:»") :-
  want_record_field(Message, Kind, Path),
  !has_layout(Kind).

record_value(Message, Path, "«maybe:»") :-
  want_record_field(Message, Kind, Path),
  inside_layout(Kind, Path).

record_value(Message, Path, "«maybe:»") :-
  want_record_field(Message, Kind, Path),
  path_split(Path, Prefix, _),
  path_last(Prefix, Parent, _),
  inside_layout(Kind, Parent),
  !layout_prefix(Kind, Prefix).

# The body, parameters and headers of an HTTP request are whatever its sender likes.
record_value(Message, Path, "«unknown:»") :-
  want_record_field(Message, /http, Path),
  :string:matches(Path, "^(body|pathParameters|queryStringParameters|headers)\\b"),
  !host_path(Path).

# But its host is the API that it came through.
host_path("headers.Host"). host_path("headers.host"). host_path("requestContext.domainName").

record_value(Message, Path, fn:string:concat("«ref:", Api, "»")) :-
  want_record_value(Message, Path),
  host_path(Path),
  happens(Message, Source, _),
  route(Source, Api, _, _).

# The parts that the service fills in.

Decl want_service_part(Message, Part, Node, Op)
  descr [doc("Asks for a part that follows from the node and the operation alone.")].

service_part("name"). service_part("arn"). service_part("change").

want_service_part(Message, Part, Node, Op) :-
  want_message_part(Message, Part),
  service_part(Part),
  happens(Message, Node, Op).

node_text(Node, fn:string:concat("«ref:", Node, "»")) :-
  want_service_part(_, _, Node, _),
  is_text(Node).

node_text(Node, Name) :- want_service_part(_, _, Node, _), :match_field(Node, /name, Name).
node_text(Node, "«maybe:»") :- want_service_part(_, _, Node, _), :match_field(Node, /unresolved, _).

message_part(Message, Part, Text) :-
  want_service_part(Message, Part, Node, _), Part != "change",
  node_text(Node, Text).

message_part(Message, "change", Change) :-
  want_service_part(Message, "change", _, Op),
  change_name(Op, Change).

change_name(/insert, "INSERT"). change_name(/update, "MODIFY"). change_name(/delete, "REMOVE").

Decl want_sender_part(Message, Part)
  descr [doc("Asks for a part that the sender of the message chooses.")].

want_sender_part(Message, Part) :-
  want_message_part(Message, Part),
  !service_part(Part),
  !:string:starts_with(Part, "expiry").

# Only a row that DynamoDB itself expires has a userIdentity.
want_expiry_part(Message, Part, Cause) :-
  want_message_part(Message, Part),
  :string:starts_with(Part, "expiry"),
  cause_of(Message, Cause).

message_part(Message, Part, "«absent:»") :-
  want_expiry_part(Message, Part, Cause),
  :match_field(Cause, /actor, _).

message_part(Message, Part, "«maybe:»") :-
  want_expiry_part(Message, Part, Cause),
  :match_field(Cause, /outside, _).

# The parts that the cause sent.

sent_by(Message, Part, Actor, fn:pair(Actor, Call)) :-
  want_sender_part(Message, Part),
  first_hop(Message, _, Cause),
  :match_field(Cause, /actor, Actor),
  :match_field(Cause, /call, Call),
  :match_field(Cause, /op, Op),
  !indirect(Op).

want_sent_value(Actor, Content, Part) :- sent_by(_, Part, Actor, Content).

message_part(Message, Part, Text) :-
  sent_by(Message, Part, Actor, Content),
  sent_value(Actor, Content, Part, Text).

message_part(Message, Part, "«maybe:»") :-
  want_sender_part(Message, Part),
  first_hop(Message, _, Cause),
  :match_field(Cause, /outside, _).

message_part(Message, Part, "«maybe:»") :-
  want_sender_part(Message, Part),
  first_hop(Message, _, Cause),
  :match_field(Cause, /op, Op),
  indirect(Op).
