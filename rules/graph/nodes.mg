# Nodes: things, with ids that people can type.

Decl node(Id, Kind, Name)
  descr [
    doc('The graph has this node. Id is kind:name, or kind:stack/name where that is ambiguous. An unresolved node is named "?".'),
    example('node("bucket:Originals", /bucket, "Originals")'),
    extensible()]
  bound [/string, /name, /string].

Decl node_alias(Id, Alias)
  descr [
    doc("Another name of a node: physical name, generated id, parameter, export, SSM path or environment variable."),
    example('node_alias("bucket:Originals", "photos-dev")')]
  bound [/string, /string].

Decl node_stack(Id, Folder)
  descr [
    doc("The folder of the configuration file that declares a node."),
    example('node_stack("bucket:Originals", "upload")')]
  bound [/string, /string].

Decl node_at(Id, File, Line)
  descr [
    doc("Where a node is declared."),
    example('node_at("bucket:Originals", "upload/template.yml", 12)')]
  bound [/string, /string, /number].

Decl resource_node(Resource, Id)
  descr [
    doc("The node of a resource or entry point."),
    example('resource_node("template.yml#Originals", "bucket:Originals")')]
  bound [/string, /string].

# own_thing(Thing, Kind, Name, Stack)
own_thing(Resource, Kind, Name, Stack) :- thing(Resource, Resource), declared(Resource, Kind), resource(Resource, _, Name, Stack).
own_thing(Source, Kind, Name, Stack) :- entry_point(Source, Kind, Name, Stack).

used(Thing) :- link(Thing, _, _, _, _).
used(Thing) :- link(_, _, Thing, _, _).
outer_thing(Thing, Kind, Shown) :- used(Thing), :match_field(Thing, /name, Name), :match_field(Thing, /kind, Kind), displayed(Name, Shown).

# An id says as little as it needs to: the name, then the folder too, then the whole of the thing's own id.

namesakes(Kind, Name, Count) :- own_thing(Thing, Kind, Name, _) |> do fn:group_by(Kind, Name), let Count = fn:count().
outer_namesakes(Kind, Name, Count) :- outer_thing(Thing, Kind, Name) |> do fn:group_by(Kind, Name), let Count = fn:count().
in_folder(Thing, Kind, Name, Folder) :- own_thing(Thing, Kind, Name, Stack), stack(Stack, Folder, _).
neighbours(Kind, Name, Folder, Count) :- in_folder(Thing, Kind, Name, Folder) |> do fn:group_by(Kind, Name, Folder), let Count = fn:count().

ambiguous(Kind, Name) :- namesakes(Kind, Name, Count), Count > 1.
ambiguous(Kind, Name) :- namesakes(Kind, Name, _), outer_namesakes(Kind, Name, _).

label(Thing, Kind, Name, Name) :- own_thing(Thing, Kind, Name, _), !ambiguous(Kind, Name).
label(Thing, Kind, Name, fn:string:concat(Folder, "/", Name)) :- in_folder(Thing, Kind, Name, Folder), ambiguous(Kind, Name), neighbours(Kind, Name, Folder, 1).
label(Thing, Kind, Name, fn:string:replace(Thing, "#", "/", -1)) :- in_folder(Thing, Kind, Name, Folder), neighbours(Kind, Name, Folder, Count), Count > 1.

# What a parameter names belongs to the parameter's stack.
parameter_thing(Thing, Folder) :-
  outer_thing(Thing, _, _), :match_field(Thing, /name, Key), captured(Key, "^«param:([^»]*)#[^»]*»$", Stack), stack(Stack, Folder, _).
stacks_in(Folder, Count) :- stack(Stack, Folder, _) |> do fn:group_by(Folder), let Count = fn:count().
own_folder(Thing, Folder) :- parameter_thing(Thing, Folder), stacks_in(Folder, 1).
has_namesake(Kind, Name) :- namesakes(Kind, Name, _).
is_told_by_folder(Thing) :- own_folder(Thing, _), outer_thing(Thing, Kind, Name), !has_namesake(Kind, Name).

label(Thing, Kind, Name, Name) :- outer_thing(Thing, Kind, Name), outer_namesakes(Kind, Name, 1).
label(Thing, Kind, Name, fn:string:concat(Folder, "/", Name)) :-
  outer_thing(Thing, Kind, Name), outer_namesakes(Kind, Name, Count), Count > 1, own_folder(Thing, Folder), !has_namesake(Kind, Name).
label(Thing, Kind, Name, Label) :-
  outer_thing(Thing, Kind, Name), outer_namesakes(Kind, Name, Count), Count > 1, !is_told_by_folder(Thing), :match_field(Thing, /name, Key),
  Label = fn:string:replace(fn:string:replace(fn:string:replace(Key, "«", "", -1), "»", "", -1), "#", "/", -1).

# Unresolved things are numbered within their actor, so that moving a line does not change an id.
no_later(Thing, Other) :-
  missed(Actor, Site, _, Thing), missed(Actor, Earlier, _, Other), Earlier < Site, :match_field(Thing, /kind, Kind), :match_field(Other, /kind, Same), Kind = Same.
no_later(Thing, Other) :- missed(Actor, Site, Op, Thing), missed(Actor, Site, Earlier, Other), text_before(fn:name:to_string(Earlier), fn:name:to_string(Op)).
no_later(Thing, Thing) :- missed(_, _, _, Thing).
ordinal(Thing, Count) :- no_later(Thing, Other) |> do fn:group_by(Thing), let Count = fn:count().

label(Thing, Kind, "?", fn:string:concat("?", Owner, "/", Number)) :-
  ordinal(Thing, Number), :match_field(Thing, /kind, Kind), :match_field(Thing, /actor, Actor), label(Actor, _, _, Owner).
label(Thing, Kind, "?", fn:string:concat("?", fn:string:replace(Reference, "#", "/", -1))) :-
  used(Thing), :match_field(Thing, /unresolved, Reference), :match_field(Thing, /kind, Kind).

id(Thing, fn:string:concat(fn:string:replace(fn:name:to_string(Kind), "/", "", 1), ":", Label)) :- label(Thing, Kind, _, Label).

node(Id, Kind, Name) :- label(Thing, Kind, Name, _), id(Thing, Id).
resource_node(Resource, Id) :- thing(Resource, Thing), id(Thing, Id).
node_stack(Id, Folder) :- in_folder(Thing, _, _, Folder), id(Thing, Id).
node_stack(Id, Folder) :- parameter_thing(Thing, Folder), id(Thing, Id).
node_at(Id, File, Line) :- own_thing(Thing, _, _, _), id(Thing, Id), declared_at(Thing, File, Line).

# Aliases

alias(Thing, Alias) :- thing(Resource, Thing), resource_alias(Resource, Alias).
alias(Thing, Name) :- thing(Resource, Thing), resource(Resource, _, Name, _).
alias(Thing, Shown) :- thing(Resource, Thing), physical(Resource, Name), displayed(Name, Shown).
alias(Thing, Name) :- provides(Symbol, Text), symbol_parts(Text, "ref", Resource), thing(Resource, Thing), symbol_parts(Symbol, Kind, Name), Kind != "output".
alias(Thing, Parameter) :- physical(Resource, Name), resource(Resource, _, _, Stack), parameter(Stack, Parameter, Name), thing(Resource, Thing).

outer_use(Scope, Text, Thing) :- denotes(Scope, _, Text, Thing), :match_field(Thing, /name, _).
alias(Thing, Key) :- outer_use(Function, Text, Thing), env_value(Function, Key, Text).
alias(Thing, Parameter) :- outer_use(Scope, Text, Thing), scope_stack(Scope, Stack), parameter(Stack, Parameter, Text).
alias(Thing, Name) :- outer_use(_, Text, Thing), symbol_parts(Text, Kind, Name), provider_kind(Kind).
alias(Thing, Key) :- outer_use(_, Text, Thing), symbol_parts(Text, "output", Name), captured(Name, "([^.]+)$", Key).
provider_kind("export"). provider_kind("output"). provider_kind("ssm").

node_alias(Id, Alias) :- alias(Thing, Alias), label(Thing, _, Name, _), Alias != Name, id(Thing, Id).
