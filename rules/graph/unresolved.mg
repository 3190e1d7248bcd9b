# Explains why a node's name is not known, and which flag would give it. For example, a table that
# is named by a parameter with no default gets the hint "--param TableName=VALUE".

Decl unresolved(Id, Reason, Hint)
  descr [
    doc("Why a node's name is not known. Hint is the flag that would give it, or empty."),
    example('unresolved("table:T", "the parameter T has no value", "--param T=VALUE")')]
  bound [/string, /string, /string].

from_event(Node, Path) :-
  missed(Actor, Site, Op, Node),
  misses(Actor, Site, Op, _, Text),
  first_symbol(Text, "input", _, Symbol, _),
  symbol_parts(Symbol, _, Path).

is_from_event(Node) :- from_event(Node, _).

unresolved_reason(Node, fn:string:concat("the name is read from the event, at ", Path)) :-
  from_event(Node, Path), Path != "".

unresolved_reason(Node, "the name is the event itself") :- from_event(Node, "").

unresolved_reason(
    Node, "the name comes from a value that is only known at run time, or that is not followed") :-
  missed(_, _, _, Node),
  !is_from_event(Node).

unresolved_reason(Node, "the configuration gives a value that is only known at deployment") :-
  is_linked(Node),
  :match_field(Node, /unresolved, _).

unresolved(Id, Reason, "") :- unresolved_reason(Node, Reason), id(Node, Id).

diagnostic("unresolved-name", Message, File, Line) :-
  unresolved_reason(Node, Reason),
  link(From, _, Node, File, Line),
  id(From, Id),
  :match_field(Node, /kind, Kind),
  Message = fn:string:concat(
    Id, " uses a ", fn:string:replace(fn:name:to_string(Kind), "/", "", 1), " that is not known: ",
    Reason).

diagnostic(
    "unresolved-name", fn:string:concat("the source of this event is not known: ", Reason), File,
    Line) :-
  unresolved_reason(Node, Reason),
  link(Node, _, _, File, Line).

# A node whose name is a parameter or an environment variable with no value is drawn like any other,
# but a flag can say which resource it is.

symbolic(Id, Kind, Name) :-
  undeclared_node(Node, _, _),
  id(Node, Id),
  :match_field(Node, /name, Key),
  first_symbol(Key, "param|env", _, Symbol, _),
  symbol_parts(Symbol, Kind, Scoped),
  captured(Scoped, "([^#]*)$", Name).

unresolved(
    Id, fn:string:concat("the parameter ", Name, " has no value"),
    fn:string:concat("--param ", Flag, "=VALUE")) :-
  parameter_flag(Id, Name, Flag).

parameter_flag(Id, Name, Name) :- symbolic(Id, "param", Name), !needs_folder(Id).

parameter_flag(Id, Name, fn:string:concat(Folder, ":", Name)) :-
  symbolic(Id, "param", Name),
  needs_folder(Id),
  node_stack(Id, Folder).

needs_folder(Id) :-
  parameter_node(Node, Folder),
  id(Node, Id),
  label(Node, _, Name, _),
  parameter(Other, Name, _),
  stack(Other, Elsewhere, _), Elsewhere != Folder.

unresolved(
    Id, fn:string:concat("the environment variable ", Name, " has no value"),
    fn:string:concat("--env ", Name, "=VALUE")) :-
  symbolic(Id, "env", Name).
