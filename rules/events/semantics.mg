# The event semantics: what an operation sets off. The rules bear the names that they have in Obetz,
# Patterson and Milanova, "Formalizing Event-Driven Behavior of Serverless Applications".
#
# A message is one operation on its way through the services. If a function uploads to a bucket that
# notifies a queue, there is a message at the bucket and another at the queue. Each is a list of the
# nodes and events that it has passed, latest first, and then its cause: [Cause] at the bucket, and
# [Queue, Notification, Cause] at the queue.

Decl happens(Message, Node, Op)
  descr [doc("The message does Op to the node, so the node's events on Op may fire.")].

Decl raises(Op, Raised)
  descr [doc("Doing Op to a node can fire the events that listen for Raised.")].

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
Decl reading(Op)
  descr [doc("The operation leaves its target as it was, and passes no control to it.")].

reading(/read). reading(/select). reading(/dequeue).

# SERVICE: a stateless service writes its result, as the platform does to a destination.
Decl indirect(Op)
  descr [doc("AWS does the writing, so what is written is not in the caller's request.")].

indirect(/output). indirect(/on_failure). indirect(/on_success).

# An operation that a user's rule adds raises the event of its own name.
Decl built_in_op(Op) descr [doc("The operation is not one that a user's rule adds.")].

built_in_op(Op) :- raises(Op, _).
built_in_op(Op) :- reading(Op).
built_in_op(Op) :- indirect(Op).

# A cause is a call in an actor, or an outcome that the platform sends to a destination.
caused(Cause, Node, Op) :-
  does(Actor, Call, _, Op, Node),
  Cause = {/actor: Actor, /call: Call, /op: Op, /on: Node}.

caused({/actor: Actor, /call: /none, /op: Op, /on: Node}, Node, Op) :-
  destination(From, Op, To, _, _),
  end(From, Actor),
  end(To, Node).

happens([Cause], Node, Raised) :- caused(Cause, Node, Op), raises(Op, Raised).

happens([Cause], Node, Raised) :-
  caused(Cause, Node, Op),
  indirect(Op),
  kind_of(Node, Kind),
  natural_op(Kind, Raised).

happens([Cause], Node, Op) :- caused(Cause, Node, Op), !built_in_op(Op).

# RECEIVE: the outside world may do anything that an event listens for.
happens([{/outside: Op, /on: Source}], Source, Op) :- wired(_, Source, Op, _).

# trigger(c): an event that listens, and whose filters may match, hands the message to its target.

Decl offered(Message, Event, Source)
  descr [doc("The event listens for this message on Source, and has not passed it on before.")].

Decl handed_on(Next, Event, Target)
  descr [
    doc("The event passes a message to Target. Next is that message with the event in front.")].

offered(Message, Event, Source) :-
  happens(Message, Source, Op),
  wired(Event, Source, Op, _),
  !event_option(Event, /disabled),
  :match_cons(Message, _, Earlier), # not the source, whose id a user's rule may give to the event
  fn:list:contains(Earlier, Event) = /false .

handed_on(fn:list:cons(Event, Message), Event, Target) :-
  accepted(Message, Event),
  trigger(Event, Item),
  end(Item, Target).

happens(fn:list:cons(Target, Next), Target, Raised) :-
  handed_on(Next, Event, Target),
  delivers_as(Event, Target, Op),
  raises(Op, Raised).

happens(fn:list:cons(Target, Next), Target, Op) :-
  handed_on(Next, Event, Target),
  delivers_as(Event, Target, Op),
  !built_in_op(Op).

# Other files take a message apart with these.

Decl first_hop(Message, Node, Cause)
  descr [doc("The message is at the node that its cause acted on.")].

Decl hop(Message, Node, Event, Previous)
  descr [doc("The message reached the node when the event passed Previous on.")].

Decl cause_of(Message, Cause)
  descr [
    doc("What began the message: {/actor, /call, /op, /on} for an actor's operation, or",
        "{/outside, /on} for the outside world's.")].

first_hop(Message, Node, Cause) :-
  happens(Message, Node, _),
  :match_cons(Message, Cause, Rest),
  :match_nil(Rest).

hop(Message, Node, Event, Previous) :-
  happens(Message, Node, _),
  :match_cons(Message, _, Next),
  :match_cons(Next, Event, Previous).

cause_of(Message, Cause) :- first_hop(Message, _, Cause).
cause_of(Message, Cause) :- hop(Message, _, _, Previous), cause_of(Previous, Cause).
