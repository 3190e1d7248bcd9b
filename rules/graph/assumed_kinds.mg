# Guesses the kind of a trigger's source or target where the configuration does not say, and reports
# each guess with the diagnostic assumed-kind. For example, an EventBridge rule whose target is the
# parameter JobQueueArn, which has no value, is taken to send to a queue.

Decl assumed_kind(Reference, Kind, Reason)
  descr [doc("The reference is taken to be a node of this kind, for the reason given in words.")].

assumed_kind(Reference, Kind, "judging by its name") :- kind_by_name(Reference, Kind).
assumed_kind(Reference, Kind, "which is usual here") :- kind_by_use(Reference, Kind).

diagnostic("assumed-kind", Message, File, Line) :-
  assumed_kind(Reference, Kind, Reason),
  end(Reference, Node),
  is_linked(Node),
  :match_field(Node, /name, Name),
  displayed(Name, Shown),
  declared_at(Reference, File, Line),
  Message = fn:string:concat(
    Shown, " is taken to be a ", fn:string:replace(fn:name:to_string(Kind), "/", "", 1), ", ",
    Reason, "; its ARN would say for certain").

# First by the last word of the parameter's or import's name, before any "Arn".

kind_ending("(?i)^«[^«»]*(topic|queue|machine|bus)[-_:/.]*(?:arn)?»$").

kind_by_name(Reference, Kind) :-
  has_unknown_kind(Reference, Text),
  kind_ending(Pattern),
  captured(Text, Pattern, Word),
  :list:member(Kind, [/topic, /queue, /machine, /bus]),
  :string:matches(fn:name:to_string(Kind), fn:string:concat("(?i)", Word)).

has_other_ending(Reference, Text) :-
  has_unknown_kind(Reference, Text),
  kind_ending(Pattern),
  !:string:matches(Text, Pattern).

# A stream of unknown type listens for both a table's changes and a Kinesis stream's records.

either_stream(Reference) :- event(Event, Reference, /insert), event(Event, Reference, /enqueue).

kind_by_name(Reference, /stream) :-
  has_other_ending(Reference, Text),
  either_stream(Reference),
  :string:matches(Text, "(?i)kinesis").

kind_by_use(Reference, /table) :-
  has_other_ending(Reference, Text),
  either_stream(Reference),
  !:string:matches(Text, "(?i)kinesis").

# Anything else is the usual kind of target or destination.

kind_by_use(Reference, /function) :- has_other_ending(Reference, _), trigger(_, Reference).

kind_by_use(Reference, /queue) :-
  has_other_ending(Reference, _),
  destination(_, _, Reference, _, _).
