# Decides whether a message can pass an event's filter: an S3 prefix or suffix, the filter criteria
# of a stream, an EventBridge pattern or an SNS filter policy.
#
# A filter stops a message only if what is sent provably cannot match. For example, an upload to
# "thumbnails/" + name does not fire a trigger with the prefix "originals/", but an upload to an
# unknown key does.

Decl accepted(Message, Event)
  descr [doc("The message is offered to the event, and may pass its filter.")].

Decl filter_comparison(Message, Event, Alternative, Condition, Test, Pattern, Text)
  descr [doc("A condition of the event's filter tests this text of the message with a pattern.")].

accepted(Message, Event) :- offered(Message, Event, _), !filtered(Event).

want_record_value(Message, Path) :-
  offered(Message, Event, _),
  event_filter(Event, _, _, Path, _, _).

# A pattern may name a resource by Ref where the record has its physical name, or the other way
# round.
want_physical_text(Pattern) :- event_filter(_, _, _, _, _, Pattern).
want_physical_text(Text) :- record_value(_, _, Text).

filter_comparison(Message, Event, Alternative, Condition, Test, Pattern, Text) :-
  offered(Message, Event, _),
  event_filter(Event, Alternative, Condition, Path, Test, Pattern),
  record_value(Message, Path, Text).

meets(Message, Event, Alternative, Condition) :-
  filter_comparison(Message, Event, Alternative, Condition, Test, Pattern, Text),
  !:string:matches(fn:string:concat(Pattern, Text), "^(«ref:[^»]*»){2}$"),
  physical_text(Pattern, Expected),
  physical_text(Text, Actual),
  may_match(Test, Expected, Actual).

# A condition on a path that is too long to follow may hold.
meets(Message, Event, Alternative, Condition) :-
  offered(Message, Event, _), event_filter(Event, Alternative, Condition, Path, _, _),
  !path_joined("", Path, _).

# Two references are compared as resources, since their physical names may be partly unknown.
meets(Message, Event, Alternative, Condition) :-
  filter_comparison(Message, Event, Alternative, Condition, Test, Pattern, Text),
  symbol_parts(Pattern, "ref", Resource),
  symbol_parts(Text, "ref", _),
  same_resource(Resource, Same),
  may_match(Test, fn:string:concat("«ref:", Same, "»"), Text).

same_resource(Resource, Node) :- node_of(Resource, Node).
same_resource(Resource, Resource) :- resource(Resource, _, _, _), !is_duplicate(Resource).

# A message must meet all the conditions of one alternative. They are numbered from 1, and
# meets_first holds if the message meets every condition up to that number.

filter_condition(Event, Alternative, Condition) :-
  event_filter(Event, Alternative, Condition, _, _, _).

condition_before(Event, Alternative, Condition, Earlier) :-
  filter_condition(Event, Alternative, Condition),
  filter_condition(Event, Alternative, Earlier), Earlier <= Condition.

condition_rank(Event, Alternative, Condition, Rank) :-
  condition_before(Event, Alternative, Condition, Earlier)
  |> do fn:group_by(Event, Alternative, Condition), let Rank = fn:count().

condition_count(Event, Alternative, Count) :-
  filter_condition(Event, Alternative, Condition)
  |> do fn:group_by(Event, Alternative), let Count = fn:count().

meets_first(Message, Event, Alternative, 1) :-
  meets(Message, Event, Alternative, Condition),
  condition_rank(Event, Alternative, Condition, 1).

meets_first(Message, Event, Alternative, Rank) :-
  meets_first(Message, Event, Alternative, SoFar),
  meets(Message, Event, Alternative, Condition),
  condition_rank(Event, Alternative, Condition, Rank),
  Rank = fn:plus(SoFar, 1).

accepted(Message, Event) :-
  meets_first(Message, Event, Alternative, Count),
  condition_count(Event, Alternative, Count).
