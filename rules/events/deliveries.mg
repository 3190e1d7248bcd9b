# Follows the parts of a message back through the trigger that delivered it. For example, when a
# queue starts a function, "Records[].body" of the function's input is the body of the message that
# was sent to the queue. records.mg says what the parts are.

Decl delivery(Event, Source, Target, Style)
  descr [
    doc("How the event wraps what it delivers: /raw, /reshaped, /bucket_event, or the path at",
        "which the target finds the source's record.")].

delivery(Event, Source, Target, /reshaped) :-
  wired(Event, Source, _, Target),
  event_option(Event, /reshaped).

delivery(Event, Source, Target, /raw) :-
  wired(Event, Source, _, Target),
  event_option(Event, /raw),
  !event_option(Event, /reshaped).

delivery(Event, Source, Target, Style) :-
  wired(Event, Source, _, Target),
  !event_option(Event, /raw),
  !event_option(Event, /reshaped),
  !event_option(Event, /pipe),
  kind_of(Source, From),
  kind_of(Target, To),
  envelope(From, To, Style).

delivery(Event, Source, Target, "") :-
  wired(Event, Source, _, Target),
  !event_option(Event, /raw),
  !event_option(Event, /reshaped),
  !event_option(Event, /pipe),
  kind_of(Source, From),
  kind_of(Target, To),
  !has_envelope(From, To).

delivery(Event, Source, Target, Style) :-
  wired(Event, Source, _, Target),
  event_option(Event, /pipe),
  !event_option(Event, /reshaped),
  kind_of(Target, To),
  pipe_envelope(To, Style).

# envelope(From, To, Style): the usual style of delivery between two kinds of node.
envelope(/bucket, /function, "Records[]").
envelope(/bucket, /queue, "Records[]").
envelope(/bucket, /topic, "Records[]").
envelope(/table, /function, "Records[]").
envelope(/queue, /function, "Records[]").
envelope(/stream, /function, "Records[]").
envelope(/stream, /function, "records[]"). # as Firehose spells it
envelope(/topic, /function, "Records[].Sns").
envelope(/bus, /bus, /raw). envelope(/stream, /stream, /raw).
envelope(/bucket, /bus, /bucket_event).
has_envelope(From, To) :- envelope(From, To, _).
pipe_envelope(Kind, "[]") :- actor_kind(Kind).
pipe_envelope(Kind, "") :- natural_op(Kind, _), !actor_kind(Kind).

forwarded_part(Message, Part, Event, Previous, Style) :-
  want_sender_part(Message, Part),
  hop(Message, Target, Event, Previous),
  happens(Previous, Source, _),
  delivery(Event, Source, Target, Style).

# A raw delivery keeps every part. S3's events on EventBridge keep the bucket and the key.
same_part(Message, Part, Previous, Part) :- forwarded_part(Message, Part, _, Previous, /raw).

same_part(Message, Part, Previous, Own) :-
  forwarded_part(Message, Part, _, Previous, /bucket_event),
  bucket_event_part(Part, Own).

want_message_part(Previous, Own) :- same_part(_, _, Previous, Own).

message_part(Message, Part, Text) :-
  same_part(Message, Part, Previous, Own),
  message_part(Previous, Own, Text).

bucket_event_part("body.bucket.name", "name").
bucket_event_part("body.object.key", "key").
message_part(Message, "source", "aws.s3") :- forwarded_part(Message, "source", _, _, /bucket_event).

message_part(Message, "detail_type", Type) :-
  forwarded_part(Message, "detail_type", _, Previous, /bucket_event),
  happens(Previous, _, Op),
  bucket_event_type(Op, Type).

message_part(Message, Part, "«maybe:»") :-
  forwarded_part(Message, Part, _, _, /bucket_event),
  :string:starts_with(Part, "body"),
  !in_bucket_event(Part).

bucket_event_type(/upload, "Object Created"). bucket_event_type(/remove, "Object Deleted").
in_bucket_event(Part) :- bucket_event_part(Part, _).

# In an envelope, the target's body holds the source's whole record.
enveloped(Message, Part, Event, Previous, Root) :-
  forwarded_part(Message, Part, Event, Previous, Style),
  is_text(Style),
  path_joined("body", Style, Root).

in_record(Message, Part, Event, Previous, Path) :-
  enveloped(Message, Part, Event, Previous, Root),
  path_split(Part, Prefix, Path), Prefix = Root.

want_record_value(Previous, Path) :- in_record(_, _, _, Previous, Path).

message_part(Message, Part, Text) :-
  in_record(Message, Part, _, Previous, Path),
  record_value(Previous, Path, Text).

message_part(Message, Part, "«maybe:»") :-
  enveloped(Message, Part, _, _, Root),
  !:string:starts_with(Part, Root).

# What comes from outside through a filter has the value that the filter asks for.
message_part(Message, Part, Text) :-
  in_record(Message, Part, Event, Previous, Path),
  first_hop(Previous, _, Cause),
  :match_field(Cause, /outside, _),
  event_filter(Event, _, _, Path, /equals, Written),
  expanded(Previous, Written, Text).

want_expanded(Previous, Written) :-
  in_record(_, _, Event, Previous, Path),
  event_filter(Event, _, _, Path, /equals, Written).

# An event with an input of its own, such as an input transformer, reads the record as its «input:».
# A pipe hands a function a list of such inputs.

reshaped(Message, Part, Event, Previous, Part) :-
  forwarded_part(Message, Part, Event, Previous, /reshaped).

reshaped(Message, Part, Event, Previous, Item) :-
  forwarded_part(Message, Part, Event, Previous, /reshaped),
  event_option(Event, /pipe),
  Item = fn:string:replace(Part, "body[]", "body", 1).

want_sent_value(Previous, Event, Own) :- reshaped(_, _, Event, Previous, Own).

message_part(Message, Part, Text) :-
  reshaped(Message, Part, Event, Previous, Own),
  sent_value(Previous, Event, Own, Text).

# Some parts are a function's response: to a pipe that it enriches, or for its destination.

answered_by(Message, Part, Enricher, Part) :-
  forwarded_part(Message, Part, Event, _, /reshaped),
  wired(Event, Source, _, _),
  event_option(Event, /pipe),
  !has_input(Event),
  wired(Other, Source, _, Enricher),
  event_option(Other, /pipe), Other != Event.

answered_by(Message, Part, Function, Own) :-
  want_sender_part(Message, Part),
  first_hop(Message, _, Cause),
  :match_field(Cause, /op, Op), Op = /on_success,
  :match_field(Cause, /actor, Function),
  :string:starts_with(Part, "body.responsePayload"),
  Own = fn:string:replace(Part, ".responsePayload", "", 1).

has_input(Event) :- event_input(Event, _, _).
want_sent_value(Function, fn:pair(Function, /response), Own) :- answered_by(_, _, Function, Own).

message_part(Message, Part, Text) :-
  answered_by(Message, Part, Function, Own),
  sent_value(Function, fn:pair(Function, /response), Own, Text).

# A dead-letter queue receives the messages that were sent to its source.
same_part(Message, Part, Previous, Part) :-
  want_sender_part(Message, Part),
  first_hop(Message, _, Cause),
  :match_field(Cause, /op, Op), Op = /on_failure,
  :match_field(Cause, /actor, Source),
  happens(Previous, Source, /enqueue).
