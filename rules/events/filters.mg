# Filters: S3 prefixes and suffixes, stream filters, EventBridge patterns and SNS policies.
# A filter keeps an event from firing only where what is sent provably cannot match.

filtered(Event) :- event_filter(Event, _, _, _, _, _).
accepted(Happening, Event) :- offered(Happening, Event, _), !filtered(Event).

asks_record(Happening, Path) :- offered(Happening, Event, _), event_filter(Event, _, _, Path, _, _).

# A pattern may name a resource by Ref where the record has its physical name, or the other way round.
plaining(Pattern) :- event_filter(_, _, _, _, _, Pattern).
plaining(Text) :- record_says(_, _, Text).

tried(Happening, Event, Alternative, Condition, Test, Pattern, Text) :-
  offered(Happening, Event, _), event_filter(Event, Alternative, Condition, Path, Test, Pattern), record_says(Happening, Path, Text).
meets(Happening, Event, Alternative, Condition) :-
  tried(Happening, Event, Alternative, Condition, Test, Pattern, Text), !:string:matches(fn:string:concat(Pattern, Text), "^(«ref:[^»]*»){2}$"),
  plain(Pattern, Expected), plain(Text, Actual), may_match(Test, Expected, Actual).

# Two references tell more than their physical names, which may be unknown in part.
meets(Happening, Event, Alternative, Condition) :-
  tried(Happening, Event, Alternative, Condition, Test, Pattern, Text), symbol_parts(Pattern, "ref", Resource), symbol_parts(Text, "ref", _),
  same_resource(Resource, Same), may_match(Test, fn:string:concat("«ref:", Same, "»"), Text).
same_resource(Resource, Thing) :- thing(Resource, Thing).
same_resource(Resource, Resource) :- resource(Resource, _, _, _), !is_later_twin(Resource).

# All the conditions of one alternative, taken in order.

condition(Event, Alternative, Condition) :- event_filter(Event, Alternative, Condition, _, _, _).
condition_before(Event, Alternative, Condition, Earlier) :-
  condition(Event, Alternative, Condition), condition(Event, Alternative, Earlier), Earlier <= Condition.
condition_rank(Event, Alternative, Condition, Rank) :-
  condition_before(Event, Alternative, Condition, Earlier) |> do fn:group_by(Event, Alternative, Condition), let Rank = fn:count().
condition_count(Event, Alternative, Count) :-
  condition(Event, Alternative, Condition) |> do fn:group_by(Event, Alternative), let Count = fn:count().

meets_first(Happening, Event, Alternative, 1) :- meets(Happening, Event, Alternative, Condition), condition_rank(Event, Alternative, Condition, 1).
meets_first(Happening, Event, Alternative, Rank) :-
  meets_first(Happening, Event, Alternative, SoFar), meets(Happening, Event, Alternative, Condition),
  condition_rank(Event, Alternative, Condition, Rank), Rank = fn:plus(SoFar, 1).
accepted(Happening, Event) :- meets_first(Happening, Event, Alternative, Count), condition_count(Event, Alternative, Count).
