# The check non-idempotent-retry reports an increment or an append in a function that is retried.
# The function may die after its update and before it responds. The request is then still pending,
# so the function starts again, and the update happens twice.

advice(
    "non-idempotent-retry",
    "Add a ConditionExpression on a request or message id, so that a second try changes nothing.").

# retried(Function, Why, File, Line). A synchronous caller decides for itself whether to try again.

retried(Function, "the platform retries this event", File, Line) :-
  wired(Event, Source, _, Function), kind_of(Source, Kind),
  :list:member(Kind, [/bucket, /topic, /bus, /schedule]),
  !tried_once(Function), event_position(Event, File, Line).

retried(Function, "the platform retries this event", File, Line) :-
  wired(Event, _, _, Function), event_option(Event, /async),
  !tried_once(Function), event_position(Event, File, Line).

retried(Function, "the platform delivers these records again", File, Line) :-
  wired(Event, Source, _, Function), kind_of(Source, Kind),
  :list:member(Kind, [/queue, /stream, /table]),
  !no_retries("AWS::Lambda::EventSourceMapping", Function), event_position(Event, File, Line).

retried(Function, "the platform retries this asynchronous invocation", File, Line) :-
  invocation(Actor, Call, "Event"), performs(Actor, Call, Site, /invoke, Function),
  !tried_once(Function), position(Site, File, Line).

retried(Function, "this state retries", File, Line) :-
  retries_death(State), task(State, Site, _, _), performs(_, _, Site, /invoke, Function),
  declared_at(State, File, Line).

tried_once(Function) :- no_retries("AWS::Lambda::EventInvokeConfig", Function).

no_retries(Type, Function) :-
  property(Resource, "MaximumRetryAttempts", "0"), resource(Resource, Type, _, _),
  refers(Resource, "FunctionName", Function).

twice(Actor, Call, Site, What, Table) :-
  repeats_badly(Actor, Call, What), !deduplicates(Actor),
  declared(Actor, /function), retried(Actor, _, _, _),
  performs(Actor, Call, Site, /update, Table).

# A condition in the code may be the test whether this has been done before, so that is only a note.

twice_for_certain(Actor, Site) :- twice(Actor, Call, Site, _, _), !guarded(Call).
retry_severity(Actor, Site, /warning) :- twice_for_certain(Actor, Site).
retry_severity(Actor, Site, /note) :- twice(Actor, _, Site, _, _), !twice_for_certain(Actor, Site).

finding("non-idempotent-retry", Severity, Id, Message, File, Line) :-
  twice(Actor, _, Site, What, Table), retry_severity(Actor, Site, Severity),
  id(Actor, Id), id(Table, To), position(Site, File, Line),
  Message = fn:string:concat(Id, " ", What, " in ", To, ", and does so again if it is retried").

evidence("non-idempotent-retry", Id, File, Line, Why, AtFile, AtLine) :-
  twice(Actor, _, Site, _, _), id(Actor, Id), position(Site, File, Line),
  retried(Actor, Why, AtFile, AtLine).
