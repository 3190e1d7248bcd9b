# Edges. link(From, Op, To, File, Line) is an edge between things.

Decl edge(From, Op, To)
  descr [
    doc("The graph has this edge: From does Op to To, or configuration makes From /trigger To."),
    example('edge("function:save", /upload, "bucket:Originals")'),
    extensible()]
  bound [/string, /name, /string].

Decl edge_at(From, Op, To, File, Line)
  descr [
    doc("Where an edge comes from: the call in the code, or the event in the configuration."),
    example('edge_at("function:save", /upload, "bucket:Originals", "src/save.js", 12)'),
    extensible()]
  bound [/string, /name, /string, /string, /number].

# From code and state machines.

acts(Actor, Site, Op, Thing) :- does(Actor, _, Site, Op, Thing).
acts(Actor, Site, Op, Thing) :- missed(Actor, Site, Op, Thing).
acts(Actor, Site, Op, Thing) :- route_target(Actor, Site, Op, Thing).
link(Actor, Op, Thing, File, Line) :- acts(Actor, Site, Op, Thing), position(Site, File, Line).

# From configuration. An event that a user's rule adds may have no position of its own.

wired(Event, Source, Op, Target) :- event(Event, From, Op), end(From, Source), trigger(Event, To), end(To, Target).
link(Source, /trigger, Target, File, Line) :- wired(Event, Source, _, Target), event_position(Event, File, Line).
event_position(Event, File, Line) :- trigger(Event, _), declared_at(Event, File, Line).
event_position(Event, File, Line) :- trigger(Event, Target), !is_placed(Event), declared_at(Target, File, Line).
is_placed(Event) :- trigger(Event, _), declared_at(Event, _, _).

link(Source, Outcome, Target, File, Line) :- destination(From, Outcome, To, File, Line), end(From, Source), end(To, Target).

edge_at(From, Op, To, File, Line) :- link(Source, Op, Target, File, Line), id(Source, From), id(Target, To).
edge(From, Op, To) :- edge_at(From, Op, To, _, _).

state_edge(State, Op, To) :- task(State, Site, _, _), state(State, Machine, _, _), acts(Machine, Site, Op, Thing), id(Thing, To).

# An edge that a user states may bring a node of its own.

derived_edge(From, Op, To) :- link(Source, Op, Target, _, _), id(Source, From), id(Target, To).
stated_edge(From, Op, To) :- edge(From, Op, To), !derived_edge(From, Op, To).
stated_end(From) :- stated_edge(From, _, _).
stated_end(To) :- stated_edge(_, _, To).
has_thing(Id) :- id(_, Id).
node(Id, Kind, Name) :- stated_end(Id), !has_thing(Id), id_parts(Id, Kind, Name).
