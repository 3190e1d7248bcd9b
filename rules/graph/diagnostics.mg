# What could not be resolved, and what would resolve it.

Decl unresolved(Id, Reason, Hint)
  descr [
    doc("Why a node's name is not known. Hint is the flag that would give it, or empty."),
    example('unresolved("table:TABLE_NAME", "the function is not given TABLE_NAME", "--env TABLE_NAME=VALUE")')]
  bound [/string, /string, /string].

from_event(Thing, Path) :-
  missed(Actor, Site, Op, Thing), misses(Actor, Site, Op, _, Text), first_symbol(Text, "input", _, Symbol, _), symbol_parts(Symbol, _, Path).
is_from_event(Thing) :- from_event(Thing, _).

reason(Thing, fn:string:concat("the name is read from the event, at ", Path)) :- from_event(Thing, Path), Path != "".
reason(Thing, "the name is the event itself") :- from_event(Thing, "").
reason(Thing, "the name comes from a value that is only known at run time, or that is not followed") :- missed(_, _, _, Thing), !is_from_event(Thing).
reason(Thing, "the configuration gives a value that is only known at deployment") :- used(Thing), :match_field(Thing, /unresolved, _).
unresolved(Id, Reason, "") :- reason(Thing, Reason), id(Thing, Id).

diagnostic("unresolved-name", Message, File, Line) :-
  reason(Thing, Reason), link(From, _, Thing, File, Line), id(From, Id), :match_field(Thing, /kind, Kind),
  Message = fn:string:concat(Id, " uses a ", fn:string:replace(fn:name:to_string(Kind), "/", "", 1), " that is not known: ", Reason).
diagnostic("unresolved-name", fn:string:concat("the source of this event is not known: ", Reason), File, Line) :-
  reason(Thing, Reason), link(Thing, _, _, File, Line).

# A symbolic name is a node like any other, but a flag can say which resource it is.

symbolic(Id, Kind, Name) :-
  outer_thing(Thing, _, _), id(Thing, Id), :match_field(Thing, /name, Key), first_symbol(Key, "param|env", _, Symbol, _),
  symbol_parts(Symbol, Kind, Scoped), captured(Scoped, "([^#]*)$", Name).
unresolved(Id, fn:string:concat("the parameter ", Name, " has no value"), fn:string:concat("--param ", Flag, "=VALUE")) :- parameter_flag(Id, Name, Flag).
parameter_flag(Id, Name, Name) :- symbolic(Id, "param", Name), !needs_folder(Id).
parameter_flag(Id, Name, fn:string:concat(Folder, ":", Name)) :- symbolic(Id, "param", Name), needs_folder(Id), node_stack(Id, Folder).
needs_folder(Id) :- parameter_thing(Thing, Folder), id(Thing, Id), label(Thing, _, Name, _), parameter(Other, Name, _), stack(Other, Elsewhere, _), Elsewhere != Folder.

unresolved(Id, fn:string:concat("the environment variable ", Name, " has no value"), fn:string:concat("--env ", Name, "=VALUE")) :- symbolic(Id, "env", Name).

gap_message("unresolved-operation", "the operation of this SDK call is not known, so it has no edge").
gap_message("unread-library", "an AWS client is given to a library that is not read, so what it does there has no edge; a library_operation rule can say").
gap_message("unresolved-statement", "this statement could not be read, so its tables have no edge").
diagnostic(Code, fn:string:concat(Id, ": ", Message), File, Line) :-
  code_gap(Actor, Site, Code), gap_message(Code, Message), id(Actor, Id), position(Site, File, Line).

diagnostic("reduced-precision", fn:string:concat(Id, " has too many chains of calls to keep them all apart, so it may have edges that it never takes"), File, Line) :-
  reduced_precision(Actor, _), !incomplete(Actor), id(Actor, Id), declared_at(Actor, File, Line).
diagnostic("incomplete", fn:string:concat(Id, " passed the limit on derived facts, so some of its edges may be missing"), File, Line) :-
  incomplete(Actor), id(Actor, Id), declared_at(Actor, File, Line).

diagnostic("missing-export", fn:string:concat(Id, " has no handler: ", Source, " gives no value for its export ", Export), File, Line) :-
  handler(Function, Module, Export), !handler_found(Function), !imprecise(Function), module(Module, Source, _),
  id(Function, Id), declared_at(Function, File, Line).


# Libraries that load modules by a pattern of file names.
pattern_loader(Import) :- :list:member(Import, ["@graphql-tools/load-files", "merge-graphql-schemas", "require-all", "require-dir", "require-directory", "@fastify/autoload"]).
diagnostic("dynamic-import", fn:string:concat(Import, " loads modules by a pattern, and they are not read"), File, Line) :-
  pattern_loader(Import), import_package(_, Variable, Import), position(Variable, File, Line).
