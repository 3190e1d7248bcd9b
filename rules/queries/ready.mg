# Public relations that answer common questions about the graph, such as who writes to a table, or
# which functions a change to a file can affect. For example:
#
#   svcgraph query 'writes_to(Actor, "table:Photos")'

Decl writes_to(Actor, Resource)
  descr [
    doc("A function, machine or direct integration changes, or sends to, a resource."),
    example('writes_to("function:save", "table:Photos")')]
  bound [/string, /string].

writes_to(Actor, Resource) :-
  edge(Actor, Op, Resource),
  !reading(Op), Op != /trigger, Op != /invoke, Op != /service .

writes_to(Source, Resource) :-
  edge(Source, /trigger, Resource),
  !is_actor(Resource),
  passes_to(Source, Resource).

Decl reads_from(Actor, Resource)
  descr [
    doc("A function, machine or direct integration reads a bucket or table, or polls a queue or",
        "stream."),
    example('reads_from("function:gallery", "table:Photos")')]
  bound [/string, /string].

reads_from(Actor, Resource) :- edge(Actor, Op, Resource), reading(Op).

reads_from(From, To) :-
  wired(Event, Source, _, Target),
  delivers_as(Event, Target, Op),
  reading(Op),
  id(Source, From), id(Target, To).

Decl follows(Start, Node)
  descr [
    doc("What can follow from a node: all that it reaches, and all that is read on the way."),
    example('follows("http:POST /photos", "table:Photos")')]
  bound [/string, /string].

follows(Start, Node) :- reaches(Start, Node).
follows(Start, Resource) :- reads_from(Start, Resource).
follows(Start, Resource) :- reaches(Start, Actor), reads_from(Actor, Resource).

Decl exposed_to(Node, Entry)
  descr [
    doc("The entry points from which a node can be started, written or read."),
    example('exposed_to("table:Photos", "http:POST /photos")')]
  bound [/string, /string].

exposed_to(Node, Entry) :- entry(Entry), follows(Entry, Node).

Decl flows_to(Source, Node)
  descr [
    doc("Where data from a node can end up: whoever reads it or is started by it, and all that",
        "they write or start."),
    example('flows_to("table:Photos", "bucket:Exports")')]
  bound [/string, /string].

carries_to(Source, Node) :- passes_to(Source, Node).
carries_to(Resource, Actor) :- reads_from(Actor, Resource).
flows_to(Source, Node) :- carries_to(Source, Node).
flows_to(Source, Node) :- flows_to(Source, Between), carries_to(Between, Node).

Decl affects(File, Function)
  descr [
    doc("A change to this file can change this function: it is the function's configuration, or",
        "code that its handler imports."),
    example('affects("src/storage.js", "function:save")')]
  bound [/string, /string].

file_imports(File, Other) :-
  import(Procedure, _, Module),
  position(Procedure, File, _),
  module(Module, Other, _).

file_imports(File, Other) :-
  import_candidate(Variable, _, _, Module),
  position(Variable, File, _),
  module(Module, Other, _).

loads_file(Function, File) :- handler(Function, Module, _), module(Module, File, _).
loads_file(Function, Other) :- loads_file(Function, File), file_imports(File, Other).

affects(File, Id) :- loads_file(Function, File), resource_node(Function, Id).
affects(File, Id) :- environment_at(Function, _, File, _), resource_node(Function, Id).
affects(File, Id) :- node(Id, /function, _), node_at(Id, File, _).
