# What a happening looks like to those who receive it.
#
# A happening has parts, such as "body.order.table", "key" or "name", which each service lays out
# in a record of its own. Ask with asks_record(Happening, Path) or asks_part(Happening, Part); the
# texts are in record_says and part_says. There is always one, «maybe:» if nothing is known.

# layout(Kind, Path, Part)

layout(/bucket, "s3.bucket.name", "name"). layout(/bucket, "s3.bucket.arn", "arn"). layout(/bucket, "s3.object.key", "key").
layout(/bucket, "eventName", "way").

layout(/table, "eventSourceARN", "arn"). layout(/table, "eventName", "change").
layout(/table, "dynamodb.NewImage", "body"). layout(/table, "dynamodb.Keys", "key"). layout(/table, "userIdentity", "expiry").

layout(/queue, "eventSourceARN", "arn"). layout(/queue, "body", "body"). layout(/queue, "messageAttributes", "attributes").

layout(/stream, "eventSourceARN", "arn"). layout(/stream, "kinesis.data", "body"). layout(/stream, "data", "body").
layout(/stream, "partitionKey", "key"). layout(/stream, "kinesis.partitionKey", "key").

layout(/topic, "TopicArn", "arn"). layout(/topic, "Message", "body").
layout(/topic, "Subject", "subject"). layout(/topic, "MessageAttributes", "attributes").

layout(/bus, "detail", "body"). layout(/bus, "source", "source"). layout(/bus, "detail-type", "detail_type").

layout_prefix(Kind, Prefix) :- layout(Kind, Path, _), path_split(Path, Prefix, _).
inside_layout(Kind, Prefix) :- layout(Kind, Path, _), path_split(Path, Prefix, Rest), Rest != "".
has_layout(Kind) :- layout(Kind, _, _).

asked_of(Happening, Kind, Path) :- asks_record(Happening, Path), happens(Happening, Thing, _), kind_of(Thing, Kind).
laid_out(Happening, Path, Part) :-
  asked_of(Happening, Kind, Path), path_split(Path, Prefix, Rest), layout(Kind, Prefix, Root), path_joined(Root, Rest, Part).
asks_part(Happening, Part) :- laid_out(Happening, _, Part).
record_says(Happening, Path, Text) :- laid_out(Happening, Path, Part), part_says(Happening, Part, Text).

record_says(Happening, Path, "«maybe:»") :- asked_of(Happening, Kind, Path), !has_layout(Kind).
record_says(Happening, Path, "«maybe:»") :- asked_of(Happening, Kind, Path), inside_layout(Kind, Path).
record_says(Happening, Path, "«maybe:»") :-
  asked_of(Happening, Kind, Path), path_split(Path, Prefix, _), path_last(Prefix, Parent, _), inside_layout(Kind, Parent), !layout_prefix(Kind, Prefix).

# A request's own data is whatever its sender likes.
record_says(Happening, Path, "«unknown:»") :-
  asked_of(Happening, /http, Path), :string:matches(Path, "^(body|pathParameters|queryStringParameters|headers)\\b"), !host_path(Path).

# But its host is the API that it came through.
host_path("headers.Host"). host_path("headers.host"). host_path("requestContext.domainName").
record_says(Happening, Path, fn:string:concat("«ref:", Api, "»")) :- asks_record(Happening, Path), host_path(Path), happens(Happening, Source, _), route(Source, Api, _, _).

# The parts that the service fills in.

own_part("name"). own_part("arn"). own_part("change").
asks_own(Happening, Part, Thing, Op) :- asks_part(Happening, Part), own_part(Part), happens(Happening, Thing, Op).

thing_text(Thing, fn:string:concat("«ref:", Thing, "»")) :- asks_own(_, _, Thing, _), is_text(Thing).
thing_text(Thing, Name) :- asks_own(_, _, Thing, _), :match_field(Thing, /name, Name).
thing_text(Thing, "«maybe:»") :- asks_own(_, _, Thing, _), :match_field(Thing, /unresolved, _).
part_says(Happening, Part, Text) :- asks_own(Happening, Part, Thing, _), Part != "change", thing_text(Thing, Text).
part_says(Happening, "change", Change) :- asks_own(Happening, "change", _, Op), change_name(Op, Change).
change_name(/insert, "INSERT"). change_name(/update, "MODIFY"). change_name(/delete, "REMOVE").

asks_sent(Happening, Part) :- asks_part(Happening, Part), !own_part(Part), !:string:starts_with(Part, "expiry").

# Only a row that DynamoDB itself expires has a userIdentity.
asks_expiry(Happening, Part, Cause) :- asks_part(Happening, Part), :string:starts_with(Part, "expiry"), cause_of(Happening, Cause).
part_says(Happening, Part, "«absent:»") :- asks_expiry(Happening, Part, Cause), :match_field(Cause, /actor, _).
part_says(Happening, Part, "«maybe:»") :- asks_expiry(Happening, Part, Cause), :match_field(Cause, /outside, _).

# The parts that the cause sent.

sent_by(Happening, Part, Actor, fn:pair(Actor, Call)) :-
  asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /actor, Actor), :match_field(Cause, /call, Call),
  :match_field(Cause, /op, Op), !indirect(Op).
consults(Actor, Content, Part) :- sent_by(_, Part, Actor, Content).
part_says(Happening, Part, Text) :- sent_by(Happening, Part, Actor, Content), tells(Actor, Content, Part, Text).

part_says(Happening, Part, "«maybe:»") :- asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /outside, _).
part_says(Happening, Part, "«maybe:»") :- asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /op, Op), indirect(Op).
