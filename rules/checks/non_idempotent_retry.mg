# non-idempotent-retry: a function may DIE after its UPDATE and before it responds. The request is
# still pending, so it starts again, and an increment or append happens twice.

advice("non-idempotent-retry", "Add a ConditionExpression on a request or message id, so that a second try changes nothing.").

update_part(Path) :-
  :list:member(Path, ["UpdateExpression", "ConditionExpression", "Expected", "AttributeUpdates[].Action", "ExpressionAttributeValues"]).
updates(Call) :- request(Call, "dynamodb", "UpdateItem").
wants_part(Call, Path) :- updates(Call), update_part(Path).

update_text(Call, Text) :- updates(Call), part(Call, "UpdateExpression", Text), is_text(Text).
update_text(Call, Text) :- update_source(Call, Variable), literal(_, Variable, Text).

# Reaching values leave out long texts, which name nothing, so those are traced back here.
update_input(Call, Input) :- updates(Call), part(Call, "", Input).
update_input(Call, Spread) :- update_input(Call, Input), parent(Input, Spread).
update_source(Call, Variable) :- update_input(Call, Input), :match_field(Input, /object, Point), store(Point, "UpdateExpression", Variable).
update_source(Call, Part) :- update_source(Call, Variable), concat_part(Variable, _, Part).
update_source(Call, From) :- update_source(Call, Variable), assign(Variable, From).
update_source(Call, Outer) :- update_source(Call, Variable), capture(_, _, Outer, Variable).

accumulates(Call, "appends to a list") :- update_text(Call, Text), :string:contains(Text, "list_append").
accumulates(Call, "adds to a number") :- update_text(Call, Text), :string:matches(Text, "=\\s*[#\\w][^=]*[-+]\\s*:\\w|=\\s*:\\w+\\s*\\+\\s*[#\\w]").
accumulates(Call, "adds to a number") :- adds(Call), !adds_to_set(Call).

adds(Call) :- update_text(Call, Text), :string:matches(Text, "(?i)(^|\\s)ADD\\s").
adds(Call) :- updates(Call), part(Call, "AttributeUpdates[].Action", "ADD").

# Adding to a set twice is harmless.
adds_to_set(Call) :- adds(Call), sends(_, _, "createSet").
adds_to_set(Call) :- update_value(Call, Value), :match_field(Value, /array, _).
adds_to_set(Call) :- update_value(Call, Value), field(Value, Type, _), :list:member(Type, ["SS", "NS", "BS"]).
update_value(Call, Value) :- adds(Call), part(Call, "ExpressionAttributeValues", Values), field(Values, _, Value).

conditional(Call) :- updates(Call), :list:member(Path, ["ConditionExpression", "Expected"]), part(Call, Path, Value), Value != /undefined .
deduplicates(Actor) :- requires(_, Library), :string:contains(Library, "idempoten"), subject(Actor).

Decl repeats_badly(Actor, Call, What) descr [summary()].
repeats_badly(Actor, Call, What) :- accumulates(Call, What), !conditional(Call), subject(Actor), !deduplicates(Actor).

# retried(Actor, Why, File, Line). A synchronous caller decides for itself whether to try again.

retried(Function, "the platform retries this event", File, Line) :-
  wired(Event, Source, _, Function), kind_of(Source, Kind), :list:member(Kind, [/bucket, /topic, /bus, /schedule]),
  !tried_once(Function), event_position(Event, File, Line).
retried(Function, "the platform retries this event", File, Line) :-
  wired(Event, _, _, Function), event_option(Event, /async), !tried_once(Function), event_position(Event, File, Line).
retried(Function, "the platform delivers these records again", File, Line) :-
  wired(Event, Source, _, Function), kind_of(Source, Kind), :list:member(Kind, [/queue, /stream, /table]),
  !polled_once(Function), event_position(Event, File, Line).
retried(Function, "the platform retries this asynchronous invocation", File, Line) :-
  invocation(Actor, Call, "Event"), performs(Actor, Call, Site, /invoke, Function), !tried_once(Function), position(Site, File, Line).
retried(Function, "this state retries", File, Line) :-
  retries_death(State), task(State, Site, _, _), performs(_, _, Site, /invoke, Function), declared_at(State, File, Line).

tried_once(Function) :- no_retries("AWS::Lambda::EventInvokeConfig", Function).
tried_once(Function) :- property(Function, "EventInvokeConfig.MaximumRetryAttempts", "0").
polled_once(Function) :- no_retries("AWS::Lambda::EventSourceMapping", Function).
no_retries(Type, Function) :- property(Resource, "MaximumRetryAttempts", "0"), resource(Resource, Type, _, _), refers(Resource, "FunctionName", Function).

twice(Actor, Call, Site, What, Table) :-
  repeats_badly(Actor, Call, What), declared(Actor, /function), retried(Actor, _, _, _), performs(Actor, Call, Site, /update, Table).

# A condition in the code may be the test whether this has been done before.
twice_for_certain(Actor, Site) :- twice(Actor, Call, Site, _, _), !guarded(Call).
retry_severity(Actor, Site, /warning) :- twice_for_certain(Actor, Site).
retry_severity(Actor, Site, /note) :- twice(Actor, _, Site, _, _), !twice_for_certain(Actor, Site).

finding("non-idempotent-retry", Severity, Id, fn:string:concat(Id, " ", What, " in ", To, ", and does so again if it is retried"), File, Line) :-
  twice(Actor, _, Site, What, Table), retry_severity(Actor, Site, Severity), id(Actor, Id), id(Table, To), position(Site, File, Line).

evidence("non-idempotent-retry", Id, File, Line, Why, AtFile, AtLine) :-
  twice(Actor, _, Site, _, _), id(Actor, Id), position(Site, File, Line), retried(Actor, Why, AtFile, AtLine).
