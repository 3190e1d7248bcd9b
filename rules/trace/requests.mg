# The requests that really take place, and whether their callers wait for what they start.

attempted(Actor, Call, Site, Op, Node) :- does(Actor, Call, Site, Op, Node).

attempted(Actor, Call, Site, Op, Node) :-
  missed(Actor, Site, Op, Node), misses(Actor, Site, Op, Kind, Text),
  effect(Actor, Call, Site, Op, Kind, Text), !resolved_call(Actor, Call, Op).

attempted(Actor, Call, Site, Op, Target) :-
  requests_route(Actor, Call, Site, Source), event(Event, Source, _),
  trigger(Event, Item), end(Item, Target), delivers_as(Event, Target, Op).

Decl performs(Actor, Call, Site, Op, Node)
  descr [doc("The call does Op to the node. A request that is never sent does nothing.")].

performs(Actor, Call, Site, Op, Node) :-
  attempted(Actor, Call, Site, Op, Node),
  !never_sent(Actor, Call, _, _).

Decl sent_off(Actor, Call)
  descr [doc("The caller does not wait for the function or the machine that the call starts.")].

sent_off(Actor, Call) :- invocation(Actor, Call, Type), Type != "RequestResponse".

sent_off(Actor, Call) :-
  requested(Actor, Call, "sfn", "StartExecution"),
  site_of(Call, Site), !waiting_site(Site).

waiting_site(Site) :- task(State, Site, _, _), task_wait(State, /completion).
