# Explains why a node's name is not known, and which flag would give it. For example, a table that
# is named by a parameter with no default gets the hint "--param TableName=VALUE".

Decl unresolved(Id, Reason, Hint)
  descr [
    doc("Why a node's name is not known. Hint is the flag that would give it, or empty."),
    example('unresolved("table:T", "the parameter T has no value", "--param T=VALUE")')]
  bound [/string, /string, /string].

# A call may fail to find its name in many ways. Its node is explained by the first of these causes
# that applies: cause(Rank, Cause, Remedy).

cause(0, /reported, "").
cause(1, /event, "no sender in the application gives it, so state the edge in a rule").
cause(2, /response, "state the edge in a rule").
cause(3, /other_resource, "correct the reference").
cause(4, /run_time, "put it in an environment variable, or state the edge in a rule").
cause(5, /impossible, "give the real name with --env or --param, if it is a placeholder").

miss(Node, Actor, Kind, Text) :- missed(Actor, Site, Op, Node), misses(Actor, Site, Op, Kind, Text).

# miss_cause(Node, Cause, Detail)

gap_reason("unresolved-statement", "the statement could not be read").
gap_reason("too-many-names", "the name can be spelled in too many ways to list").

# Such a gap has its own diagnostic.
miss_cause(Node, /reported, Reason) :-
  missed(Actor, Site, _, Node), code_gap(Actor, Site, Code), gap_reason(Code, Reason).

miss_cause(Node, /event, Path) :-
  miss(Node, _, _, Text), first_symbol(Text, "input", _, Symbol, _), symbol_parts(Symbol, _, Path).

miss_cause(Node, /response, "") :- miss(Node, _, _, Text), :string:contains(Text, "«response:").

miss_cause(Node, /other_resource, fn:string:concat(Name, " (", Type, ")")) :-
  miss(Node, Actor, Kind, Text), bare_name(Actor, Kind, Text, Symbol),
  symbol_parts(Symbol, "ref", Resource), resource(Resource, Type, Name, _),
  !declared(Resource, Kind), !proxy_type(Type, _).

miss_cause(Node, /impossible, Shown) :-
  miss(Node, Actor, Kind, Text), impossible_name(Actor, Kind, Text, Shown).

miss_cause(Node, /run_time, "") :-
  miss(Node, Actor, Kind, Text), !impossible_name(Actor, Kind, Text, _).

first_cause(Node, First) :-
  miss_cause(Node, Cause, _), cause(Rank, Cause, _)
  |> do fn:group_by(Node), let First = fn:min(Rank).

explained_by(Node, Cause, Detail) :-
  first_cause(Node, Rank), cause(Rank, Cause, _), miss_cause(Node, Cause, Detail).

# A node's reason has its own details. A diagnostic has those of all the nodes with that place and
# cause. Both are worded for a Group, which is [Kind, Cause, Node or place].

miss_group(Node, [Kind, Cause, Node]) :-
  explained_by(Node, Cause, _), :match_field(Node, /kind, Name),
  Kind = fn:string:replace(fn:name:to_string(Name), "/", "", 1).

miss_place(Node, [Kind, Cause, fn:pair(File, Line)]) :-
  miss_group(Node, [Kind, Cause, _]), missed(_, Site, _, Node), position(Site, File, Line).

group_detail(Group, Detail) :- miss_group(Node, Group), explained_by(Node, _, Detail).
group_detail(Group, Detail) :- miss_place(Node, Group), explained_by(Node, _, Detail).

group_details(Group, Details) :-
  group_detail(Group, Detail)
  |> do fn:group_by(Group), let Details = fn:collect_distinct(Detail).

first_detail(Group, Kind, Cause, Detail, "") :-
  group_details(Group, [Detail]), Group = [Kind, Cause, _].

first_detail(Group, Kind, Cause, Detail, fn:string:concat(" (or ", Count, " more)")) :-
  group_details(Group, Details), Group = [Kind, Cause, _], :match_cons(Details, Detail, Others),
  Count = fn:list:len(Others), Count > 0.

group_reason(Group, fn:string:concat("the name is read from the event, at ", Path, More)) :-
  first_detail(Group, _, /event, Path, More), Path != "".

group_reason(Group, Reason) :- first_detail(Group, _, /reported, Reason, _).
group_reason(Group, "the name is the event itself") :- first_detail(Group, _, /event, "", _).

group_reason(Group, "the name comes from the response to another AWS call") :-
  first_detail(Group, _, /response, _, _).

group_reason(Group, fn:string:concat("the name refers to ", Other, More, ", not a ", Kind)) :-
  first_detail(Group, Kind, /other_resource, Other, More).

group_reason(
    Group, "the name comes from a value that is only known at run time, or that is not followed") :-
  first_detail(Group, _, /run_time, _, _).

group_reason(Group, fn:string:concat("'", Text, "'", More, " cannot name a ", Kind)) :-
  first_detail(Group, Kind, /impossible, Text, More).

unresolved_reason(Node, Reason) :- miss_group(Node, Group), group_reason(Group, Reason).

actor_diagnostic("unresolved-name", Actor, Words, File, Line) :-
  miss_place(Node, Group), Group = [Kind, Cause, fn:pair(File, Line)], missed(Actor, _, _, Node),
  group_reason(Group, Reason), cause(_, Cause, Remedy), Cause != /reported,
  Words = fn:string:concat(" uses a ", Kind, " that is not known: ", Reason, "; ", Remedy).

# The ends of triggers and destinations

unknown_end(Node, Reference) :- is_linked(Node), :match_field(Node, /unresolved, Reference).

misnamed_end(Node, Shown) :-
  unknown_end(Node, Reference), reference(Reference, _, Text, Stack),
  impossible_name(Stack, _, Text, Shown).

end_reason(Node, fn:string:concat("the configuration gives '", Text, "', an invalid name")) :-
  misnamed_end(Node, Text).

end_reason(Node, "the configuration gives a value that is only known at deployment") :-
  unknown_end(Node, _), !misnamed_end(Node, _).

unresolved_reason(Node, Reason) :- end_reason(Node, Reason).
unresolved(Id, Reason, "") :- unresolved_reason(Node, Reason), id(Node, Id).

end_words(Node, Kind, fn:string:concat(Reason, "; --param or --env may give the name")) :-
  end_reason(Node, Reason), :match_field(Node, /kind, Name),
  Kind = fn:string:replace(fn:name:to_string(Name), "/", "", 1).

actor_diagnostic("unresolved-name", From, Words, File, Line) :-
  end_words(Node, Kind, Reason), link(From, _, Node, File, Line),
  Words = fn:string:concat(" uses a ", Kind, " that is not known: ", Reason).

diagnostic(
    "unresolved-name", fn:string:concat("the source of this event is not known: ", Reason), File,
    Line) :-
  end_words(Node, _, Reason), link(Node, _, _, File, Line).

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
