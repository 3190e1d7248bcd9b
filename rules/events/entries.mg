# Finds the nodes at which the outside world can start the application.
#
# Routes and schedules are entries. So is a resource that has triggers and that nothing in the
# application writes, such as a bucket that users upload to, and so is a resource on a cycle that
# nothing else starts.

Decl entry(Id)
  descr [
    doc("The outside world can start here: a route, a timer, another source, or a resource that",
        "has triggers and is fed from outside."),
    example('entry("http:POST /photos")'),
    extensible()]
  bound [/string].

has_trigger(Id) :- edge(Id, /trigger, _).
is_fed(Id) :- edge(_, Op, Id), !reading(Op).
first_node(Id) :- node(Id, _, _), !is_fed(Id).
downstream(Id) :- first_node(Id).
downstream(To) :- downstream(From), edge(From, Op, To), !reading(Op).

entry(Id) :- entry_point(Source, _, _, _), id(Source, Id).
entry(Id) :- has_trigger(Id), first_node(Id), !is_actor(Id).
entry(Id) :- has_trigger(Id), !downstream(Id), !is_actor(Id).
