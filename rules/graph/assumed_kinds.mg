# Guesses the kind of a trigger's source or target where the configuration does not say, and reports
# each guess with the diagnostic assumed-kind. For example, an EventBridge rule whose target is the
# parameter JobQueueArn, which has no value, is taken to send to a queue.

Decl assumed_kind(Reference, Kind, Reason)
  descr [doc("The reference is taken to be a node of this kind, for the reason given in words.")].

assumed_kind(Reference, Kind, "judging by its name") :- kind_by_name(Reference, Kind).
assumed_kind(Reference, Kind, "which is usual here") :- kind_by_use(Reference, Kind).

assumed_kind(Reference, /queue, "since a stream would need a StartingPosition") :-
  has_unknown_kind(Reference, _),
  polled_as_queue(Reference).

# A file may name one topic in dozens of alarms, so only the first place is reported.

guess_at(Node, Kind, Reason, File, Line) :-
  assumed_kind(Reference, Kind, Reason),
  end(Reference, Node),
  is_linked(Node),
  declared_at(Reference, File, Line).

first_guess_at(Node, Kind, Reason, File, First) :-
  guess_at(Node, Kind, Reason, File, Line)
  |> do fn:group_by(Node, Kind, Reason, File), let First = fn:min(Line).

diagnostic("assumed-kind", Message, File, Line) :-
  first_guess_at(Node, Kind, Reason, File, Line),
  :match_field(Node, /name, Name),
  displayed(Name, Shown),
  Message = fn:string:concat(
    Shown, " is taken to be a ", fn:string:replace(fn:name:to_string(Kind), "/", "", 1), ", ",
    Reason, "; its ARN would say for certain").

# First by the last word of the parameter's or import's name, before any "Arn".

kind_ending("(?i)^«[^«»]*(topic|sns|queue|sqs|dlq|machine|bus|function|lambda)[-_:/.]*(?:arn)?»$").

kind_words(/topic, "(?i)topic|sns").
kind_words(/queue, "(?i)queue|sqs|dlq").
kind_words(/machine, "(?i)machine").
kind_words(/bus, "(?i)bus").
kind_words(/function, "(?i)function|lambda").

kind_by_name(Reference, Kind) :-
  has_unknown_kind(Reference, Text),
  !is_polled(Reference),
  kind_ending(Pattern),
  captured(Text, Pattern, Word),
  kind_words(Kind, Words),
  :string:matches(Word, Words).

has_other_ending(Reference, Text) :-
  has_unknown_kind(Reference, Text),
  kind_ending(Pattern),
  !:string:matches(Text, Pattern).

# What is polled can only be a queue or a stream, whatever its name. A stream of unknown type
# listens for both a table's changes and a Kinesis stream's records.

either_stream(Reference) :- event(Event, Reference, /insert), event(Event, Reference, /enqueue).
is_polled(Reference) :- event(_, Reference, /enqueue).
polled_as_queue(Reference) :- is_polled(Reference), !either_stream(Reference).

kind_by_name(Reference, /stream) :-
  has_unknown_kind(Reference, Text),
  either_stream(Reference),
  :string:matches(Text, "(?i)kinesis").

kind_by_use(Reference, /table) :-
  has_unknown_kind(Reference, Text),
  either_stream(Reference),
  !:string:matches(Text, "(?i)kinesis").

# Anything else is the usual kind of target or destination.

alarm_action(Reference) :-
  trigger(Event, Reference),
  event(Event, Source, _),
  entry_point(Source, /external, Name, _),
  :string:starts_with(Name, "alarm ").

kind_by_use(Reference, /topic) :- has_other_ending(Reference, _), alarm_action(Reference).

kind_by_use(Reference, /function) :-
  has_other_ending(Reference, _),
  trigger(_, Reference),
  !alarm_action(Reference).

kind_by_use(Reference, /queue) :-
  has_other_ending(Reference, _),
  destination(_, _, Reference, _, _).
