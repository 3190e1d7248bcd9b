# Collects the other names of each node, which commands accept in place of its id. For example,
# bucket:Originals can also be called by its physical name, "photos-dev", or by the name of its
# export.

Decl node_alias(Id, Alias)
  descr [
    doc("Another name of a node: physical name, generated id, parameter, export, SSM path or",
        "environment variable."),
    example('node_alias("bucket:Originals", "photos-dev")')]
  bound [/string, /string].

alias(Node, Alias) :- node_of(Resource, Node), resource_alias(Resource, Alias).
alias(Node, Name) :- node_of(Resource, Node), resource(Resource, _, Name, _).
alias(Node, Shown) :- node_of(Resource, Node), physical(Resource, Name), displayed(Name, Shown).

alias(Node, Name) :-
  provides(Symbol, Text),
  symbol_parts(Text, "ref", Resource),
  node_of(Resource, Node),
  symbol_parts(Symbol, Kind, Name), Kind != "output".

alias(Node, Parameter) :-
  physical(Resource, Name),
  resource(Resource, _, _, Stack),
  parameter(Stack, Parameter, Name),
  node_of(Resource, Node).

# An undeclared node is also known by the variable, parameter or import that holds its name.
undeclared_use(Scope, Text, Node) :- denotes(Scope, _, Text, Node), :match_field(Node, /name, _).
alias(Node, Key) :-
  undeclared_use(Function, Text, Node),
  function_variable(Function, Key, Text).

alias(Node, Parameter) :-
  undeclared_use(Scope, Text, Node),
  scope_stack(Scope, Stack),
  parameter(Stack, Parameter, Text).

alias(Node, Name) :-
  undeclared_use(_, Text, Node),
  symbol_parts(Text, Kind, Name),
  provider_kind(Kind).

alias(Node, Key) :-
  undeclared_use(_, Text, Node),
  symbol_parts(Text, "output", Name),
  captured(Name, "([^.]+)$", Key).

# A template may create a resource only if it does not exist yet. Where the condition leaves it out,
# the node with its physical name is still known by its logical id.
alias(Node, LogicalId) :-
  left_out_name(LogicalId, Type, Property, Name),
  resource_kind(Type, Kind, Property),
  comparable(Name, Key),
  Node = {/kind: Kind, /name: Key},
  is_linked(Node).

provider_kind("export"). provider_kind("output"). provider_kind("ssm").

node_alias(Id, Alias) :- alias(Node, Alias), label(Node, _, Name, _), Alias != Name, id(Node, Id).
