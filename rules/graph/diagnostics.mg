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

gap_message(
    "unresolved-member",
    fn:string:concat(
      "both the object and its member are chosen at run time here, from more than 10 classes, ",
      "so a call of that member is not followed")).

gap_message(
    "too-many-names",
    "the name or statement here can be spelled in more than 100 ways, and not all are listed").

gap_message(
    "large-message",
    fn:string:concat(
      "the message sent here can be made of too many different objects to list, so a name in it ",
      "may not be followed to its receiver")).

diagnostic(Code, fn:string:concat(Id, ": ", Message), File, Line) :-
  code_gap(Actor, Site, Code),
  gap_message(Code, Message),
  id(Actor, Id),
  position(Site, File, Line).

procedure_words(Procedure, Name) :-
  reduced_precision(_, Procedure), procedure(Procedure, _, Name), Name != "".

procedure_words(Procedure, "this function") :-
  reduced_precision(_, Procedure), procedure(Procedure, _, "").

diagnostic("reduced-precision", Message, File, Line) :-
  reduced_precision(Actor, Procedure), !incomplete(Actor),
  id(Actor, Id), procedure_words(Procedure, Name), position(Procedure, File, Line),
  Message = fn:string:concat(
    Id, " has too many calls or values in ", Name, " to keep them all apart, ",
    "so its edges may be false as well as missing").

diagnostic("incomplete", Message, File, Line) :-
  incomplete(Actor), id(Actor, Id), declared_at(Actor, File, Line),
  Message = fn:string:concat(
    Id, " passed the limit on derived facts, so its edges may be false as well as missing").
