# Lists the nodes of the graph, and gives each an id that people can type, such as
# "bucket:Originals".
#
# Ids are chosen last, since they depend on which names clash. Until then, a variable named Node
# holds one of these:
#   "template.yml#Originals"             a declared resource or an entry point
#   {/kind: /bucket, /name: "photos"}    a resource that is used but not declared
#   {/kind: /bucket, /actor: ..., ...}   the unknown target of a call
#   {/kind: /bucket, /unresolved: ...}   the unknown source or target of a trigger

Decl id(Node, Id) descr [doc("The id by which users and the public relations know the node.")].

Decl label(Node, Kind, Name, Label)
  descr [doc("The node's kind and name, and the part of its id that follows the colon.")].

Decl node(Id, Kind, Name)
  descr [
    doc('The graph has this node. Id is kind:name, or kind:stack/name where that is ambiguous.',
        'An unresolved node is named "?".'),
    example('node("bucket:Originals", /bucket, "Originals")'),
    extensible()]
  bound [/string, /name, /string].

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

Decl declared_node(Node, Kind, Name, Stack)
  descr [doc("The node is a resource or entry point of this stack.")].

declared_node(Resource, Kind, Name, Stack) :-
  node_of(Resource, Resource),
  declared(Resource, Kind),
  resource(Resource, _, Name, Stack).

declared_node(Source, Kind, Name, Stack) :- entry_point(Source, Kind, Name, Stack).

Decl is_linked(Node) descr [doc("The node is at one end of an edge.")].

Decl undeclared_node(Node, Kind, Name)
  descr [doc("The application uses this node by name, and no stack declares it.")].

is_linked(Node) :- link(Node, _, _, _, _).
is_linked(Node) :- link(_, _, Node, _, _).

undeclared_node(Node, Kind, Shown) :-
  is_linked(Node),
  :match_field(Node, /name, Name),
  :match_field(Node, /kind, Kind),
  displayed(Name, Shown).

# An id is as short as it can be. It has the name alone if that is unique, as in "table:Orders";
# otherwise the folder too, as in "table:shop/Orders"; otherwise the stack's whole path.

namesakes(Kind, Name, Count) :-
  declared_node(Node, Kind, Name, _)
  |> do fn:group_by(Kind, Name), let Count = fn:count().

undeclared_namesakes(Kind, Name, Count) :-
  undeclared_node(Node, Kind, Name)
  |> do fn:group_by(Kind, Name), let Count = fn:count().

in_folder(Node, Kind, Name, Folder) :-
  declared_node(Node, Kind, Name, Stack),
  stack(Stack, Folder, _).

neighbours(Kind, Name, Folder, Count) :-
  in_folder(Node, Kind, Name, Folder)
  |> do fn:group_by(Kind, Name, Folder), let Count = fn:count().

ambiguous(Kind, Name) :- namesakes(Kind, Name, Count), Count > 1.
ambiguous(Kind, Name) :- namesakes(Kind, Name, _), undeclared_namesakes(Kind, Name, _).

label(Node, Kind, Name, Name) :- declared_node(Node, Kind, Name, _), !ambiguous(Kind, Name).

label(Node, Kind, Name, fn:string:concat(Folder, "/", Name)) :-
  in_folder(Node, Kind, Name, Folder),
  ambiguous(Kind, Name),
  neighbours(Kind, Name, Folder, 1).

label(Node, Kind, Name, fn:string:replace(Node, "#", "/", -1)) :-
  in_folder(Node, Kind, Name, Folder),
  neighbours(Kind, Name, Folder, Count), Count > 1.

Decl parameter_node(Node, Folder)
  descr [doc("The node is known only as a parameter of a stack in this folder.")].

parameter_node(Node, Folder) :-
  undeclared_node(Node, _, _),
  :match_field(Node, /name, Key),
  captured(Key, "^«param:([^»]*)#[^»]*»$", Stack),
  stack(Stack, Folder, _).

stacks_in(Folder, Count) :-
  stack(Stack, Folder, _)
  |> do fn:group_by(Folder), let Count = fn:count().

own_folder(Node, Folder) :- parameter_node(Node, Folder), stacks_in(Folder, 1).
has_namesake(Kind, Name) :- namesakes(Kind, Name, _).

is_distinct_by_folder(Node) :-
  own_folder(Node, _),
  undeclared_node(Node, Kind, Name),
  !has_namesake(Kind, Name).

label(Node, Kind, Name, Name) :-
  undeclared_node(Node, Kind, Name),
  undeclared_namesakes(Kind, Name, 1).

label(Node, Kind, Name, fn:string:concat(Folder, "/", Name)) :-
  undeclared_node(Node, Kind, Name),
  undeclared_namesakes(Kind, Name, Count), Count > 1,
  own_folder(Node, Folder),
  !has_namesake(Kind, Name).

label(Node, Kind, Name, Label) :-
  undeclared_node(Node, Kind, Name),
  undeclared_namesakes(Kind, Name, Count), Count > 1,
  !is_distinct_by_folder(Node),
  :match_field(Node, /name, Key),
  Label = fn:string:replace(
    fn:string:replace(fn:string:replace(Key, "«", "", -1), "»", "", -1), "#", "/", -1).

# Unresolved nodes are numbered within their actor, as in "table:?save/1", so that moving a line
# does not change an id.
no_later(Node, Other) :-
  missed(Actor, Site, _, Node),
  missed(Actor, Earlier, _, Other), Earlier < Site,
  :match_field(Node, /kind, Kind),
  :match_field(Other, /kind, Same),
  Kind = Same.

no_later(Node, Other) :-
  missed(Actor, Site, Op, Node),
  missed(Actor, Site, Earlier, Other),
  text_before(fn:name:to_string(Earlier), fn:name:to_string(Op)).

no_later(Node, Node) :- missed(_, _, _, Node).
ordinal(Node, Count) :- no_later(Node, Other) |> do fn:group_by(Node), let Count = fn:count().

label(Node, Kind, "?", fn:string:concat("?", Owner, "/", Number)) :-
  ordinal(Node, Number),
  :match_field(Node, /kind, Kind),
  :match_field(Node, /actor, Actor),
  label(Actor, _, _, Owner).

label(Node, Kind, "?", fn:string:concat("?", fn:string:replace(Reference, "#", "/", -1))) :-
  is_linked(Node),
  :match_field(Node, /unresolved, Reference),
  :match_field(Node, /kind, Kind).

id(Node, fn:string:concat(fn:string:replace(fn:name:to_string(Kind), "/", "", 1), ":", Label)) :-
  label(Node, Kind, _, Label).

node(Id, Kind, Name) :- label(Node, Kind, Name, _), id(Node, Id).
resource_node(Resource, Id) :- node_of(Resource, Node), id(Node, Id).
node_stack(Id, Folder) :- in_folder(Node, _, _, Folder), id(Node, Id).
node_stack(Id, Folder) :- parameter_node(Node, Folder), id(Node, Id).

node_at(Id, File, Line) :-
  declared_node(Node, _, _, _),
  id(Node, Id),
  declared_at(Node, File, Line).
