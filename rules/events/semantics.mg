# The event semantics: what an operation sets off. The rules bear the names that they have in
# Obetz, Patterson and Milanova, "Formalizing Event-Driven Behavior of Serverless Applications".
#
#   happens(Happening, Thing, Op)   Op happens to a thing, so its events on Op may fire
#
# A happening is a list: the events that it has passed, latest first, and then its cause.

# UPLOAD, REMOVE: a bucket gains or loses an object.
raises(/upload, /upload).
raises(/remove, /remove).

# INSERT, UPDATE: a table changes. On AWS a put may replace a row, and an update may create one.
raises(/insert, /insert). raises(/insert, /update).
raises(/update, /update). raises(/update, /insert).

# DELETE starts nothing in the paper, but on AWS it reaches the table's stream.
raises(/delete, /delete).

# ENQUEUE: a queue grows, and the platform's DEQUEUE follows.
raises(/enqueue, /enqueue).

# NOTIFY: a value is published.
raises(/notify, /notify).

# INVOKE: a direct call.
raises(/invoke, /invoke).

# READ and SELECT start nothing, nor does code that polls a queue itself.
reading(/read). reading(/select). reading(/dequeue).

# SERVICE: a stateless service writes its result, as the platform does to a destination.
indirect(/output). indirect(/on_failure). indirect(/on_success).

natural_op(/bucket, /upload). natural_op(/table, /insert). natural_op(/queue, /enqueue). natural_op(/stream, /enqueue).
natural_op(/topic, /notify). natural_op(/bus, /notify). natural_op(/function, /invoke). natural_op(/machine, /invoke).

# An operation that a user's rule adds raises the event of its own name.
built_in_op(Op) :- raises(Op, _).
built_in_op(Op) :- reading(Op).
built_in_op(Op) :- indirect(Op).

caused(Cause, Thing, Op) :- does(Actor, Call, _, Op, Thing), Cause = {/actor: Actor, /call: Call, /op: Op, /on: Thing}.
caused({/actor: Actor, /call: /none, /op: Op, /on: Thing}, Thing, Op) :- destination(From, Op, To, _, _), end(From, Actor), end(To, Thing).

happens([Cause], Thing, Raised) :- caused(Cause, Thing, Op), raises(Op, Raised).
happens([Cause], Thing, Raised) :- caused(Cause, Thing, Op), indirect(Op), kind_of(Thing, Kind), natural_op(Kind, Raised).
happens([Cause], Thing, Op) :- caused(Cause, Thing, Op), !built_in_op(Op).

# RECEIVE: the outside world may do anything that an event listens for.
happens([{/outside: Op, /on: Source}], Source, Op) :- wired(_, Source, Op, _).

# trigger(c): an event that listens, and whose filters may match, hands the happening to its target.
offered(Happening, Event, Source) :-
  happens(Happening, Source, Op), wired(Event, Source, Op, _), !event_option(Event, /disabled), fn:list:contains(Happening, Event) = /false .
handed_on(fn:list:cons(Event, Happening), Event, Target) :- accepted(Happening, Event), trigger(Event, Item), end(Item, Target).
happens(fn:list:cons(Target, Next), Target, Raised) :- handed_on(Next, Event, Target), delivers_as(Event, Target, Op), raises(Op, Raised).
happens(fn:list:cons(Target, Next), Target, Op) :- handed_on(Next, Event, Target), delivers_as(Event, Target, Op), !built_in_op(Op).

# delivers_as(Event, Target, Op): what the event does to its target. A direct integration says.
target_of(Event, Target, Kind) :- trigger(Event, Item), end(Item, Target), kind_of(Target, Kind).
delivers_as(Event, Target, Op) :- target_of(Event, Target, Kind), integration_op(Event, Kind, Op).
delivers_as(Event, Target, Op) :- target_of(Event, Target, Kind), !has_integration_op(Event), natural_op(Kind, Op).
delivers_as(Event, Target, Op) :- target_of(Event, Target, Kind), !has_natural_op(Kind), wired(_, Target, Op, _).

integration_op(Event, Kind, Op) :- trigger_call(Event, Service, Method), sdk_operation(Service, Method, Op, Kind, _).
has_integration_op(Event) :- integration_op(Event, _, _).
has_natural_op(Kind) :- natural_op(Kind, _).

kind_of(Resource, Kind) :- declared(Resource, Kind).
kind_of(Source, Kind) :- entry_point(Source, Kind, _, _).
kind_of(Thing, Kind) :- denotes(_, Kind, _, Thing).
kind_of(Thing, Kind) :- end(_, Thing), :match_field(Thing, /kind, Kind).

# hop(Happening, Thing, Event, Previous) and first_hop(Happening, Thing, Cause) take a happening apart.
first_hop(Happening, Thing, Cause) :- happens(Happening, Thing, _), :match_cons(Happening, Cause, Rest), :match_nil(Rest).
hop(Happening, Thing, Event, Previous) :- happens(Happening, Thing, _), :match_cons(Happening, _, Next), :match_cons(Next, Event, Previous).
