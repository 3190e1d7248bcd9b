# Finds the node that a name, ARN or URL refers to. For example, "photos-dev",
# "s3://photos-dev/a.jpg" and "arn:aws:s3:::photos-dev" all denote the bucket whose BucketName is
# "photos-dev".
#
# A scope is the function, state machine or stack in which the text is used. nodes.mg says what a
# Node is.

Decl want_denotes(Scope, Kind, Text)
  descr [doc("Asks for the nodes of this kind that the text denotes."), hook()].

Decl denotes(Scope, Kind, Text, Node)
  descr [doc("In this scope, the name, ARN or URL refers to this node."), hook()].

# The first group of each pattern is the bare name, in any identifier of that kind. For other kinds
# the name is the last segment.

name_pattern(
    /bucket,
    fn:string:concat(
      "^(?:arn:[^:]*:s3:::|arn:.*?[:/]accesspoint[:/]|s3://|https?://s3[.-][^/]*/|/)?",
      "([^/:]+?)(?:\\.s3[.-][^/]*)?(?:/.*)?$")).

# A host is a bucket's only if it is one of S3, or if it is all a symbol.
name_pattern(/bucket, "^https?://([^/]+?)\\.s3[.-]").
name_pattern(/bucket, "^https?://([\\x{F0000}-\\x{FFFFD}])(?:/|$)").

name_pattern(/table, "^(?:arn:.*?:table/)?([^/]+)").
name_pattern(/stream, "^(?:arn:.*?:(?:delivery)?stream/)?([^/]+)").
name_pattern(/function, "^(?:.*:function:)?([^:]+)").
name_pattern(/machine, "^(?:.*:stateMachine:)?([^:]+)").
name_pattern(/bus, "^(?:arn:.*?:event-bus/)?(.+)").
has_name_pattern(Kind) :- name_pattern(Kind, _).

Decl bare_name(Scope, Kind, Text, Name)
  descr [
    doc("Name is what remains of the text when its symbols are expanded and any ARN or URL",
        "around it is removed.")].

want_expanded(Scope, Text) :- want_denotes(Scope, _, Text).

Decl expanded_identifier(Scope, Kind, Text, Final)
  descr [doc("Final is a text that is to be looked up, with its symbols expanded.")].

expanded_identifier(Scope, Kind, Text, Final) :-
  want_denotes(Scope, Kind, Text),
  expanded(Scope, Text, Final).

bare_name(Scope, Kind, Text, Name) :-
  expanded_identifier(Scope, Kind, Text, Final),
  name_pattern(Kind, Pattern),
  captured_around_symbols(Final, Pattern, Name).

bare_name(Scope, Kind, Text, Name) :-
  expanded_identifier(Scope, Kind, Text, Final),
  !has_name_pattern(Kind),
  captured_around_symbols(Final, "([^:/]+)/?$", Name).

# A Ref or GetAtt denotes its resource. Some resources only stand for another one, as an S3 access
# point does for its bucket.

Decl proxy_type(Type, Path)
  descr [doc("A resource of this type stands for the one that its property at Path names.")].

proxy_type("AWS::SSM::Parameter", "Value").
proxy_type("AWS::Kinesis::StreamConsumer", "StreamARN").
proxy_type("AWS::S3::AccessPoint", "Bucket").
proxy_type("AWS::StepFunctions::StateMachineVersion", "StateMachineArn").

proxy_type(
    "AWS::StepFunctions::StateMachineAlias", "RoutingConfiguration[].StateMachineVersionArn").

names_resource(Scope, Kind, Text, Resource) :-
  bare_name(Scope, Kind, Text, Name),
  symbol_parts(Name, "ref", Resource).

denotes(Scope, Kind, Text, Node) :-
  names_resource(Scope, Kind, Text, Resource),
  declared(Resource, Kind),
  node_of(Resource, Node).

proxied(Scope, Kind, Text, Inner) :-
  names_resource(Scope, Kind, Text, Resource),
  resource(Resource, Type, _, _),
  proxy_type(Type, Path),
  property(Resource, Path, Inner).

want_denotes(Scope, Kind, Inner) :- proxied(Scope, Kind, _, Inner).

denotes(Scope, Kind, Text, Node) :-
  proxied(Scope, Kind, Text, Inner),
  denotes(Scope, Kind, Inner, Node).

# Any other name is compared with the physical names of the declared resources. First a reference
# inside it, as in ${Table}-archive, is replaced by that resource's physical name.

Decl want_physical_text(Text) descr [doc("Asks for physical_text of this text."), hook()].

Decl physical_text(Text, Physical)
  descr [
    doc("Physical is the text with its first reference replaced by the resource's physical name,",
        "if it has one.")].

name_to_compare(Scope, Kind, Text, Name) :-
  bare_name(Scope, Kind, Text, Name),
  !:string:matches(Name, "^«ref:[^»]*»$|«(unknown|maybe|absent):").

want_physical_text(Name) :- name_to_compare(_, _, _, Name).

inner_resource(Text, Before, Resource, After) :-
  want_physical_text(Text),
  first_symbol(Text, "ref", Before, Symbol, After),
  symbol_parts(Symbol, _, Resource).

physical_text(Text, Text) :- want_physical_text(Text), !:string:contains(Text, "«ref:").
physical_text(Text, Text) :- inner_resource(Text, _, Resource, _), !has_physical(Resource).

physical_text(Text, fn:string:concat(Before, Name, After)) :-
  inner_resource(Text, Before, Resource, After),
  physical(Resource, Name).

Decl name_key(Scope, Kind, Text, Key)
  descr [doc("Key is the name in the text, in the form in which names are compared.")].

name_key(Scope, Kind, Text, Key) :-
  name_to_compare(Scope, Kind, Text, Name),
  physical_text(Name, Plain),
  comparable(Plain, Key).

physical_key(Resource, Kind, Key) :-
  declared(Resource, Kind),
  physical(Resource, Name),
  comparable(Name, Key).

physical_key(Resource, Kind, Key) :-
  declared(Resource, Kind),
  physical(Resource, Name),
  first_symbol(Name, "export|output|ssm", Before, Symbol, After),
  provides(Symbol, Value),
  comparable(fn:string:concat(Before, Value, After), Key).

Decl key_is_declared(Kind, Key)
  descr [doc("Some stack declares a resource of this kind whose name has this key.")].

key_is_declared(Kind, Key) :- physical_key(_, Kind, Key).

key_in_stack(Stack, Kind, Key) :-
  physical_key(Resource, Kind, Key),
  resource(Resource, _, _, Stack).

Decl scope_stack(Scope, Stack)
  descr [doc("The scope is this stack, or an actor that it declares.")].

scope_stack(Stack, Stack) :- stack(Stack, _, _).
scope_stack(Actor, Stack) :- declared(Actor, Kind), actor_kind(Kind), resource(Actor, _, _, Stack).

# The scope's own stack comes first, since a repository may hold several variants of one service. A
# name that no stack declares is a node of its own, if AWS allows it.
denotes(Scope, Kind, Text, Node) :-
  name_key(Scope, Kind, Text, Key),
  scope_stack(Scope, Stack),
  physical_key(Resource, Kind, Key),
  resource(Resource, _, _, Stack),
  node_of(Resource, Node).

denotes(Scope, Kind, Text, Node) :-
  name_key(Scope, Kind, Text, Key),
  scope_stack(Scope, Stack),
  !key_in_stack(Stack, Kind, Key),
  physical_key(Resource, Kind, Key),
  node_of(Resource, Node).

denotes(Scope, Kind, Text, {/kind: Kind, /name: Key}) :-
  name_key(Scope, Kind, Text, Key),
  !key_is_declared(Kind, Key),
  allowed_name(Scope, Kind, Text, Key).

# Stacks that declare a bucket, table, queue or topic with the same physical name share one node.
# The declaration whose id sorts first represents it.

Decl node_of(Item, Node) descr [doc("A declared resource or an entry point is this node.")].

Decl is_duplicate(Resource)
  descr [doc("Another stack's declaration of the same physical resource represents this one.")].

same_physical_name(First, Second) :-
  physical_key(First, Kind, Key),
  !actor_kind(Kind),
  physical_key(Second, Kind, Key),
  text_before(First, Second),
  resource(First, Type, _, Stack),
  resource(Second, Type, _, Other),
  Stack != Other.

is_duplicate(Resource) :- same_physical_name(_, Resource).
node_of(Resource, Resource) :- declared(Resource, _), !is_duplicate(Resource).
node_of(Resource, First) :- same_physical_name(First, Resource), !is_duplicate(First).
node_of(Source, Source) :- entry_point(Source, _, _, _).
