# What a happening looks like to those who receive it.
#
# A happening has parts, such as "body.order.table", "key" or "name", which each service lays out
# in a record of its own. Ask with asks_record(Happening, Path) or asks_part(Happening, Part); the
# texts are in record_says and part_says. There is always one, «maybe:» if nothing is known.

# layout(Kind, Path, Part)

layout(/bucket, "s3.bucket.name", "name"). layout(/bucket, "s3.bucket.arn", "arn"). layout(/bucket, "s3.object.key", "key").

layout(/table, "eventSourceARN", "arn"). layout(/table, "eventName", "change").
layout(/table, "dynamodb.NewImage", "body"). layout(/table, "dynamodb.Keys", "body").

layout(/queue, "eventSourceARN", "arn"). layout(/queue, "body", "body"). layout(/queue, "messageAttributes", "attributes").

layout(/stream, "eventSourceARN", "arn"). layout(/stream, "kinesis.data", "body"). layout(/stream, "data", "body").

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
  asked_of(Happening, /http, Path), :string:matches(Path, "^(body|pathParameters|queryStringParameters|headers)\\b").

# The parts that the service fills in.

own_part("name"). own_part("arn"). own_part("change").
asks_own(Happening, Part, Thing, Op) :- asks_part(Happening, Part), own_part(Part), happens(Happening, Thing, Op).

thing_text(Thing, fn:string:concat("«ref:", Thing, "»")) :- asks_own(_, _, Thing, _), is_text(Thing).
thing_text(Thing, Name) :- asks_own(_, _, Thing, _), :match_field(Thing, /name, Name).
thing_text(Thing, "«maybe:»") :- asks_own(_, _, Thing, _), :match_field(Thing, /unresolved, _).
part_says(Happening, Part, Text) :- asks_own(Happening, Part, Thing, _), Part != "change", thing_text(Thing, Text).
part_says(Happening, "change", Change) :- asks_own(Happening, "change", _, Op), change_name(Op, Change).
change_name(/insert, "INSERT"). change_name(/update, "MODIFY"). change_name(/delete, "REMOVE").

asks_sent(Happening, Part) :- asks_part(Happening, Part), !own_part(Part).

# The parts that the cause sent.

sent_by(Happening, Part, Actor, fn:pair(Actor, Call)) :-
  asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /actor, Actor), :match_field(Cause, /call, Call),
  :match_field(Cause, /op, Op), !indirect(Op).
consults(Actor, Content, Part) :- sent_by(_, Part, Actor, Content).
part_says(Happening, Part, Text) :- sent_by(Happening, Part, Actor, Content), tells(Actor, Content, Part, Text).

part_says(Happening, Part, "«maybe:»") :- asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /outside, _).
part_says(Happening, Part, "«maybe:»") :- asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /op, Op), indirect(Op).

# The parts that an event passed on. delivery(Event, Source, Target, Style)

delivery(Event, Source, Target, /reshaped) :- wired(Event, Source, _, Target), event_option(Event, /reshaped).
delivery(Event, Source, Target, /raw) :- wired(Event, Source, _, Target), event_option(Event, /raw), !event_option(Event, /reshaped).
delivery(Event, Source, Target, Style) :-
  wired(Event, Source, _, Target), !event_option(Event, /raw), !event_option(Event, /reshaped), !event_option(Event, /pipe),
  kind_of(Source, From), kind_of(Target, To), envelope(From, To, Style).
delivery(Event, Source, Target, "") :-
  wired(Event, Source, _, Target), !event_option(Event, /raw), !event_option(Event, /reshaped), !event_option(Event, /pipe),
  kind_of(Source, From), kind_of(Target, To), !has_envelope(From, To).
delivery(Event, Source, Target, Style) :-
  wired(Event, Source, _, Target), event_option(Event, /pipe), !event_option(Event, /reshaped), kind_of(Target, To), pipe_envelope(To, Style).

# envelope(From, To, Style): a path is where the target's body has the source's record.
envelope(/bucket, /function, "Records[]"). envelope(/bucket, /queue, "Records[]"). envelope(/bucket, /topic, "Records[]").
envelope(/table, /function, "Records[]"). envelope(/queue, /function, "Records[]"). envelope(/stream, /function, "Records[]").
envelope(/topic, /function, "Records[].Sns").
envelope(/bus, /bus, /raw). envelope(/stream, /stream, /raw).
envelope(/bucket, /bus, /bucket_event).
has_envelope(From, To) :- envelope(From, To, _).
pipe_envelope(Kind, "[]") :- actor_kind(Kind).
pipe_envelope(Kind, "") :- natural_op(Kind, _), !actor_kind(Kind).

passed(Happening, Part, Event, Previous, Style) :-
  asks_sent(Happening, Part), hop(Happening, Target, Event, Previous), happens(Previous, Source, _), delivery(Event, Source, Target, Style).

same_part(Happening, Part, Previous, Part) :- passed(Happening, Part, _, Previous, /raw).
same_part(Happening, Part, Previous, Own) :- passed(Happening, Part, _, Previous, /bucket_event), bucket_event_part(Part, Own).
asks_part(Previous, Own) :- same_part(_, _, Previous, Own).
part_says(Happening, Part, Text) :- same_part(Happening, Part, Previous, Own), part_says(Previous, Own, Text).

bucket_event_part("body.bucket.name", "name").
bucket_event_part("body.object.key", "key").
part_says(Happening, "source", "aws.s3") :- passed(Happening, "source", _, _, /bucket_event).
part_says(Happening, "detail_type", Type) :- passed(Happening, "detail_type", _, Previous, /bucket_event), happens(Previous, _, Op), bucket_event_type(Op, Type).
part_says(Happening, Part, "«maybe:»") :- passed(Happening, Part, _, _, /bucket_event), :string:starts_with(Part, "body"), !in_bucket_event(Part).
bucket_event_type(/upload, "Object Created"). bucket_event_type(/remove, "Object Deleted").
in_bucket_event(Part) :- bucket_event_part(Part, _).

enveloped(Happening, Part, Event, Previous, Root) :- passed(Happening, Part, Event, Previous, Style), is_text(Style), path_joined("body", Style, Root).
in_record(Happening, Part, Event, Previous, Path) :- enveloped(Happening, Part, Event, Previous, Root), path_split(Part, Prefix, Path), Prefix = Root.
asks_record(Previous, Path) :- in_record(_, _, _, Previous, Path).
part_says(Happening, Part, Text) :- in_record(Happening, Part, _, Previous, Path), record_says(Previous, Path, Text).
part_says(Happening, Part, "«maybe:»") :- enveloped(Happening, Part, _, _, Root), !:string:starts_with(Part, Root).

# What comes from outside through a filter has the value that the filter asks for.
part_says(Happening, Part, Text) :-
  in_record(Happening, Part, Event, Previous, Path), first_hop(Previous, _, Cause), :match_field(Cause, /outside, _),
  event_filter(Event, _, _, Path, /equals, Written), closed(Previous, Written, Text).
closing(Previous, Written) :- in_record(_, _, Event, Previous, Path), event_filter(Event, _, _, Path, /equals, Written).

# An event with an input of its own reads the record as its «input:».
consults(Previous, Event, Part) :- passed(_, Part, Event, Previous, /reshaped).
part_says(Happening, Part, Text) :- passed(Happening, Part, Event, Previous, /reshaped), tells(Previous, Event, Part, Text).
