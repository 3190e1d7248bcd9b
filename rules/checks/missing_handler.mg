# missing-handler: the file or the export that a function names does not exist.

advice("missing-handler", "Correct the handler or the code's folder. If a build makes the file, run the check after the build.").

has_module(Function) :- handler(Function, _, _).
finding("missing-handler", /error, Id, Message, File, Line) :-
  declared(Function, /function), !has_module(Function), declared_at(Function, File, _), captured(Function, "([^#]*)$", Name),
  diagnostic("missing-handler", Message, File, Line), :string:ends_with(Message, fn:string:concat(" of ", Name)), id(Function, Id).

# An export of which anything is known, even that it cannot be known, exists.
Decl handler_found(Function) descr [summary()].
handler_found(Function) :- handler_value(Value), Value != /undefined, subject(Function).

Decl handler_absent(Function) descr [summary()].
handler_absent(Function) :- handler_value(/undefined), subject(Function).

broken_file(File) :- diagnostic("syntax-error", _, File, _).

finding("missing-handler", /error, Id, fn:string:concat(Source, " does not export ", Export, ", the handler of ", Id), File, Line) :-
  handler_absent(Function), !handler_found(Function), !imprecise(Function), handler(Function, Module, Export), module(Module, Source, _),
  !broken_file(Source), id(Function, Id), declared_at(Function, File, Line).
