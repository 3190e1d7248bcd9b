# The check dead-function reports a function that nothing starts, and dead-end reports a queue or
# topic that is written and never consumed. Both give notes, since callers and consumers may be
# outside the application.

advice(
    "dead-function",
    "Give it a trigger or remove it. If it is called from outside, silence this note.").

advice(
    "dead-end",
    fn:string:concat(
      "Subscribe a consumer or stop writing to it. If it is consumed from outside, silence ",
      "this note.")).

# A resource that is not a node may start a function, as a CloudFront distribution does. Resources
# of these types refer to a function without starting it.
describing_type(
    fn:string:concat(
      "^AWS::(IAM|Logs::LogGroup|CloudWatch|CodeDeploy|ApplicationAutoScaling|SSM",
      "|Serverless::Connector|Lambda::(Function|Permission|Version|Alias|EventInvokeConfig)$)")).

is_put_to_use(Function) :-
  refers(Resource, _, Function),
  declared(Function, /function),
  resource(Resource, Type, _, _),
  describing_type(Pattern),
  !:string:matches(Type, Pattern).

is_started(Id) :- edge(From, _, Id), From != Id.
is_started(Id) :- entry(Id).

finding(
    "dead-function", /note, Id, fn:string:concat("nothing in the application starts ", Id), File,
    Line) :-
  declared(Function, /function),
  id(Function, Id),
  !is_started(Id),
  !is_put_to_use(Function),
  declared_at(Function, File, Line).

# A dead-letter queue is meant to be read by people.
is_written(Id) :- edge(_, Op, Id), :list:member(Op, [/enqueue, /notify, /trigger, /output]).
is_consumed(Id) :- edge(Id, /trigger, _).
is_consumed(Id) :- edge(_, /dequeue, Id).
is_consumed(Id) :- edge(_, /on_failure, Id).

# An email address or a phone number is a subscriber that is not a node, and code may add one.
is_consumed(Id) :- property(Topic, "Subscription[].Protocol", _), resource_node(Topic, Id).

is_consumed(Id) :-
  refers(Subscription, "TopicArn", Topic),
  resource(Subscription, "AWS::SNS::Subscription", _, _),
  resource_node(Topic, Id).

is_consumed(Id) :- requested(_, _, "sns", "Subscribe"), node(Id, /topic, _).

finding(
    "dead-end", /note, Id,
    fn:string:concat(Id, " is written, and nothing in the application consumes it"), File, Line) :-
  node(Id, Kind, _),
  :list:member(Kind, [/queue, /topic]),
  is_written(Id),
  !is_consumed(Id),
  node_at(Id, File, Line).

evidence("dead-end", Id, File, Line, fn:string:concat("written by ", From), AtFile, AtLine) :-
  node(Id, Kind, _),
  :list:member(Kind, [/queue, /topic]),
  !is_consumed(Id),
  node_at(Id, File, Line),
  edge_at(From, _, Id, AtFile, AtLine).
