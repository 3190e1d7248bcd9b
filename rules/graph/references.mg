# Finds the nodes at the two ends of each trigger and destination.
#
# Configuration gives an end as a declared resource, as an entry point such as an HTTP route, or as
# a reference: a name, ARN or import that has to be looked up.

Decl end(Item, Node) descr [doc("The resource, entry point or reference is this node.")].

end(Item, Node) :- node_of(Item, Node).

end(Reference, Node) :-
  reference_kind(Reference, Kind),
  reference(Reference, _, Text, Stack),
  denotes(Stack, Kind, Text, Node).

end(Reference, {/kind: Kind, /unresolved: Reference}) :-
  reference_kind(Reference, Kind),
  reference(Reference, _, Text, Stack),
  bare_name(Stack, Kind, Text, Name),
  :string:contains(Name, "«unknown:").

# An event may also name a resource that only stands for another, such as a stream's consumer.
proxy_of(Resource, Other) :-
  resource(Resource, Type, _, _),
  proxy_type(Type, Path),
  property(Resource, Path, Inner),
  symbol_parts(Inner, "ref", Other).

end(Resource, Node) :- proxy_of(Resource, Other), end(Other, Node).

want_denotes(Stack, Kind, Text) :-
  reference_kind(Reference, Kind),
  reference(Reference, _, Text, Stack).

reference_kind(Reference, Kind) :- reference(Reference, Kind, _, _), Kind != /any .

# The place of a reference does not always say what kind of node it is: the target of an EventBridge
# rule can be almost anything. Then the kind is that of the resource that it expands to, or of the
# service in its ARN.

want_expanded(Stack, Text) :- reference(_, /any, Text, Stack).

expanded_reference(Reference, Final) :-
  reference(Reference, /any, Text, Stack),
  expanded(Stack, Text, Final).

reference_kind(Reference, Kind) :-
  expanded_reference(Reference, Final),
  first_symbol(Final, "ref", "", Symbol, _),
  symbol_parts(Symbol, _, Resource),
  declared(Resource, Kind).

reference_kind(Reference, Kind) :-
  expanded_reference(Reference, Final),
  captured_around_symbols(Final, "^arn:[^:]*:([^:]+):", Service),
  arn_kind(Service, Kind).

Decl arn_kind(Service, Kind) descr [doc("An ARN of this service names a node of this kind.")].

arn_kind("lambda", /function).
arn_kind("states", /machine).
arn_kind("s3", /bucket).
arn_kind("dynamodb", /table).
arn_kind("sqs", /queue).
arn_kind("kinesis", /stream).
arn_kind("firehose", /stream).
arn_kind("sns", /topic).
arn_kind("events", /bus).

# Failing that, assumed_kinds.mg makes a guess and reports it.

Decl has_unknown_kind(Reference, Text)
  descr [doc("Nothing says what kind of node the reference is. Text is what it expands to.")].

has_unknown_kind(Reference, Final) :-
  expanded_reference(Reference, Final),
  !:string:matches(Final, "^(arn:|«ref:)").

reference_kind(Reference, Kind) :- assumed_kind(Reference, Kind, _).
