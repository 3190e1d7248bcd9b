# Connects the source of each trigger to its target, and says what the trigger does there. For
# example, a subscription wires /notify on a topic to a queue, and delivers as /enqueue.

Decl wired(Event, Source, Op, Target)
  descr [doc("The event listens for Op on the node Source, and starts the node Target.")].

wired(Event, Source, Op, Target) :-
  event(Event, From, Op),
  end(From, Source),
  trigger(Event, To),
  end(To, Target).

# A disabled event keeps its edge, since it can be enabled without a deployment.
diagnostic("disabled-trigger", Message, File, Line) :-
  event_option(Event, /disabled),
  wired(Event, Source, _, Target),
  id(Source, From), id(Target, To),
  event_position(Event, File, Line),
  Message = fn:string:concat(
    "this event is disabled, so ", From, " does not start ", To, " until it is enabled").

Decl natural_op(Kind, Op) descr [doc("What it means to deliver something to a node of this kind.")].

natural_op(/bucket, /upload).
natural_op(/table, /insert).
natural_op(/queue, /enqueue).
natural_op(/stream, /enqueue).
natural_op(/topic, /notify).
natural_op(/bus, /notify).
natural_op(/function, /invoke).
natural_op(/machine, /invoke).

Decl delivers_as(Event, Target, Op)
  descr [
    doc("What the event does to its target. A direct integration chooses the operation itself.")].

target_of(Event, Target, Kind) :- trigger(Event, Item), end(Item, Target), kind_of(Target, Kind).
delivers_as(Event, Target, Op) :- target_of(Event, Target, Kind), integration_op(Event, Kind, Op).

delivers_as(Event, Target, Op) :-
  target_of(Event, Target, Kind),
  !has_integration_op(Event),
  natural_op(Kind, Op).

delivers_as(Event, Target, Op) :-
  target_of(Event, Target, Kind),
  !has_natural_op(Kind),
  wired(_, Target, Op, _).

integration_op(Event, Kind, Op) :-
  trigger_call(Event, Service, Method),
  sdk_operation(Service, Method, Op, Kind, _).

has_integration_op(Event) :- integration_op(Event, _, _).
has_natural_op(Kind) :- natural_op(Kind, _).

Decl kind_of(Node, Kind)
  descr [doc("The node's kind, such as /bucket, whether it is declared or not.")].

kind_of(Resource, Kind) :- declared(Resource, Kind).
kind_of(Source, Kind) :- entry_point(Source, Kind, _, _).
kind_of(Node, Kind) :- denotes(_, Kind, _, Node).
kind_of(Node, Kind) :- end(_, Node), :match_field(Node, /kind, Kind).
