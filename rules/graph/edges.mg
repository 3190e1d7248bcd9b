# Collects the edges of the graph: from SDK calls and HTTP requests in code, from the tasks of state
# machines, from triggers and destinations in configuration, and from users' rules.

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

Decl link(Source, Op, Target, File, Line)
  descr [doc("An edge that the built-in rules derive, between nodes that have no ids yet.")].

# From code and state machines.

Decl acts(Actor, Site, Op, Node)
  descr [doc("The call or task at this site does the operation to the node.")].

acts(Actor, Site, Op, Node) :- does(Actor, _, Site, Op, Node).
acts(Actor, Site, Op, Node) :- missed(Actor, Site, Op, Node).
acts(Actor, Site, Op, Node) :- route_target(Actor, Site, Op, Node).
link(Actor, Op, Node, File, Line) :- acts(Actor, Site, Op, Node), position(Site, File, Line).

# From configuration.

link(Source, /trigger, Target, File, Line) :-
  wired(Event, Source, _, Target),
  event_position(Event, File, Line).

link(Source, Outcome, Target, File, Line) :-
  destination(From, Outcome, To, File, Line),
  end(From, Source),
  end(To, Target).

edge_at(From, Op, To, File, Line) :-
  link(Source, Op, Target, File, Line),
  id(Source, From), id(Target, To).

edge(From, Op, To) :- edge_at(From, Op, To, _, _).

Decl state_edge(State, Op, To)
  descr [doc("A task state does the operation to the node with the id To.")].

state_edge(State, Op, To) :-
  task(State, Site, _, _),
  state(State, Machine, _, _),
  acts(Machine, Site, Op, Node),
  id(Node, To).

# An edge that a user's rule adds may bring a node of its own.

Decl stated_edge(From, Op, To) descr [doc("Only a user's rule gives this edge between two ids.")].

derived_edge(From, Op, To) :- link(Source, Op, Target, _, _), id(Source, From), id(Target, To).
stated_edge(From, Op, To) :- edge(From, Op, To), !derived_edge(From, Op, To).
stated_end(From) :- stated_edge(From, _, _).
stated_end(To) :- stated_edge(_, _, To).
is_derived_id(Id) :- id(_, Id).
node(Id, Kind, Name) :- stated_end(Id), !is_derived_id(Id), id_parts(Id, Kind, Name).
