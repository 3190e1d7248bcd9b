# Reports where the analysis of a function's code is not complete, so that edges may be missing or
# false: an SDK call whose operation is not known, say, or a function that exceeded its budget.

Decl imprecise(Actor)
  descr [
    doc("The actor was not analysed in full, so it may seem to do what it does not, and the",
        "reverse.")].

imprecise(Actor) :- reduced_precision(Actor, _).
imprecise(Actor) :- incomplete(Actor).

gap_message(
    "unresolved-operation", "the operation of this SDK call is not known, so it has no edge").

gap_message(
    "unread-library",
    fn:string:concat(
      "an AWS client is given to a library that is not read, so what it does there has no ",
      "edge; a library_operation rule can say")).

gap_message("unresolved-statement", "this statement could not be read, so its tables have no edge").

diagnostic(Code, fn:string:concat(Id, ": ", Message), File, Line) :-
  code_gap(Actor, Site, Code),
  gap_message(Code, Message),
  id(Actor, Id),
  position(Site, File, Line).

diagnostic(
    "reduced-precision",
    fn:string:concat(
      Id, " has too many chains of calls to keep them all apart, ",
      "so it may have edges that it never takes"),
    File, Line) :-
  reduced_precision(Actor, _),
  !incomplete(Actor),
  id(Actor, Id),
  declared_at(Actor, File, Line).

diagnostic(
    "incomplete",
    fn:string:concat(Id, " passed the limit on derived facts, so some of its edges may be missing"),
    File, Line) :-
  incomplete(Actor),
  id(Actor, Id),
  declared_at(Actor, File, Line).

# Libraries that load modules by a pattern of file names.
pattern_loader(Import) :-
  :list:member(Import, [
    "@graphql-tools/load-files", "merge-graphql-schemas", "require-all", "require-dir",
    "require-directory", "@fastify/autoload"]).

diagnostic(
    "dynamic-import",
    fn:string:concat(Import, " loads modules by a pattern, and they are not read"), File, Line) :-
  pattern_loader(Import),
  import_package(_, Variable, Import),
  position(Variable, File, Line).
