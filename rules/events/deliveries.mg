# The parts of a happening that an event passed on from the one before: see records.mg.
#
#   delivery(Event, Source, Target, Style)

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
envelope(/stream, /function, "records[]"). # as Firehose spells it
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

# An event with an input of its own reads the record as its «input:». A pipe hands a function a list of those.

reshaped(Happening, Part, Event, Previous, Part) :- passed(Happening, Part, Event, Previous, /reshaped).
reshaped(Happening, Part, Event, Previous, Item) :-
  passed(Happening, Part, Event, Previous, /reshaped), event_option(Event, /pipe), Item = fn:string:replace(Part, "body[]", "body", 1).
consults(Previous, Event, Own) :- reshaped(_, _, Event, Previous, Own).
part_says(Happening, Part, Text) :- reshaped(Happening, Part, Event, Previous, Own), tells(Previous, Event, Own, Text).

# Some parts are what a function answered: to a pipe that it enriches, or for its destination.

answered_by(Happening, Part, Enricher, Part) :-
  passed(Happening, Part, Event, _, /reshaped), wired(Event, Source, _, _), event_option(Event, /pipe), !has_input(Event),
  wired(Other, Source, _, Enricher), event_option(Other, /pipe), Other != Event.
answered_by(Happening, Part, Function, Own) :-
  asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /op, Op), Op = /on_success, :match_field(Cause, /actor, Function),
  :string:starts_with(Part, "body.responsePayload"), Own = fn:string:replace(Part, ".responsePayload", "", 1).
has_input(Event) :- event_input(Event, _, _).
consults(Function, fn:pair(Function, /response), Own) :- answered_by(_, _, Function, Own).
part_says(Happening, Part, Text) :- answered_by(Happening, Part, Function, Own), tells(Function, fn:pair(Function, /response), Own, Text).

# A dead-letter queue holds what its source did.
same_part(Happening, Part, Previous, Part) :-
  asks_sent(Happening, Part), first_hop(Happening, _, Cause), :match_field(Cause, /op, Op), Op = /on_failure,
  :match_field(Cause, /actor, Source), happens(Previous, Source, /enqueue).
