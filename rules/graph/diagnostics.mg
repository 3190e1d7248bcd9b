# Reports where the analysis of a function's code is not complete, so that edges may be missing or
# false: an SDK call whose operation is not known, say, or a function that exceeded its budget.

Decl imprecise(Actor)
  descr [
    doc("The actor was not analysed in full, so it may seem to do what it does not, and the",
        "reverse.")].

imprecise(Actor) :- reduced_precision(Actor, _).
imprecise(Actor) :- incomplete(Actor).

# Shared code has the same fault for every function that runs it, so these are reported together.

Decl actor_diagnostic(Code, Actor, Words, File, Line)
  descr [doc("A diagnostic whose message is the id of an actor, and then these words."), hook()].

affected(Code, Words, File, Line, Ids) :-
  actor_diagnostic(Code, Actor, Words, File, Line), id(Actor, Id)
  |> do fn:group_by(Code, Words, File, Line), let Ids = fn:collect_distinct(Id).

diagnostic(Code, fn:string:concat(Id, Words), File, Line) :-
  affected(Code, Words, File, Line, [Id]).

diagnostic(Code, fn:string:concat(Id, " (and ", Count, " more)", Words), File, Line) :-
  affected(Code, Words, File, Line, Ids), :match_cons(Ids, Id, Others),
  Count = fn:list:len(Others), Count > 0.

gap_message(
    "unresolved-operation",
    fn:string:concat(
      "the operation of this SDK call is not known, so it has no edge; ",
      "an edge rule can state it")).

gap_message(
    "unread-library",
    fn:string:concat(
      "an AWS client is given to a library that is not read, so what it does there has no ",
      "edge; read it with --read-package, or describe it in a library_operation rule")).

gap_message(
    "unresolved-statement",
    fn:string:concat(
      "this statement could not be read, so it is drawn as a read of an unknown table, though it ",
      "may write; an edge rule can state its tables")).

gap_message(
    "unresolved-member",
    fn:string:concat(
      "both the object and its member are chosen at run time here, from more than 10 classes, ",
      "so a call of that member is not followed; an edge rule can state what it does")).

gap_message(
    "too-many-names",
    fn:string:concat(
      "the name or statement here can be spelled in more than 100 ways, and not all are listed; ",
      "an edge rule can state any that is missing")).

gap_message(
    "large-message",
    fn:string:concat(
      "the message sent here can be made of too many different objects to list, so a name in it ",
      "may not be followed to its receiver; an edge rule can state the receiver's edge")).

actor_diagnostic(Code, Actor, fn:string:concat(": ", Message), File, Line) :-
  code_gap(Actor, Site, Code),
  gap_message(Code, Message),
  position(Site, File, Line).

procedure_words(Procedure, Name) :-
  reduced_precision(_, Procedure), procedure(Procedure, _, Name), Name != "".

procedure_words(Procedure, "this function") :-
  reduced_precision(_, Procedure), procedure(Procedure, _, "").

actor_diagnostic("reduced-precision", Actor, Words, File, Line) :-
  reduced_precision(Actor, Procedure), !incomplete(Actor),
  procedure_words(Procedure, Name), position(Procedure, File, Line),
  Words = fn:string:concat(
    " has too many calls or values in ", Name, " to keep them all apart, ",
    "so its edges may be false as well as missing; `svcgraph why` shows where one comes from").

actor_diagnostic("incomplete", Actor, Words, File, Line) :-
  incomplete(Actor), declared_at(Actor, File, Line),
  Words = fn:string:concat(
    " passed the limit on derived facts, so its edges may be false as well as missing; ",
    "--exclude can leave out code that makes no AWS calls").
