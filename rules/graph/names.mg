# From a name, ARN or URL to the thing that it names.
#
# A thing is the id of a declared resource or entry point, or {/kind: Kind, /name: Name} for what the
# application uses without declaring it. Ask with naming(Scope, Kind, Text), and the answers are
# denotes(Scope, Kind, Text, Thing).

Decl resource_kind(Type, Kind, NameProperty)
  descr [
    doc("Resources of this CloudFormation type are nodes of this kind, and the property holds their physical name."),
    example('resource_kind("AWS::S3::Bucket", /bucket, "BucketName")'),
    extensible()]
  bound [/string, /name, /string].

resource_kind("AWS::Lambda::Function", /function, "FunctionName").
resource_kind("AWS::S3::Bucket", /bucket, "BucketName").
resource_kind("AWS::S3Express::DirectoryBucket", /bucket, "BucketName").
resource_kind("AWS::DynamoDB::Table", /table, "TableName").
resource_kind("AWS::DynamoDB::GlobalTable", /table, "TableName").
resource_kind("AWS::SQS::Queue", /queue, "QueueName").
resource_kind("AWS::Kinesis::Stream", /stream, "Name").
resource_kind("AWS::KinesisFirehose::DeliveryStream", /stream, "DeliveryStreamName").
resource_kind("AWS::SNS::Topic", /topic, "TopicName").
resource_kind("AWS::Events::EventBus", /bus, "Name").
resource_kind("AWS::StepFunctions::StateMachine", /machine, "StateMachineName").

declared(Resource, Kind) :- resource(Resource, Type, _, _), resource_kind(Type, Kind, _).

actor_kind(/function).
actor_kind(/machine).

# name_pattern(Kind, Pattern): where the name stands in any identifier of this kind.

name_pattern(/bucket, "^(?:arn:[^:]*:s3:::|s3://|https?://s3[.-][^/]*/|https?://|/)?([^/]+?)(?:\\.s3[.-][^/]*)?(?:/.*)?$").
name_pattern(/table, "^(?:arn:.*?:table/)?([^/]+)").
name_pattern(/stream, "^(?:arn:.*?:(?:delivery)?stream/)?([^/]+)").
name_pattern(/function, "^(?:.*:function:)?([^:]+)").
name_pattern(/machine, "^(?:.*:stateMachine:)?([^:]+)").
name_pattern(/bus, "^(?:arn:.*?:event-bus/)?(.+)").
has_name_pattern(Kind) :- name_pattern(Kind, _).

closing(Scope, Text) :- naming(Scope, _, Text).
identifier(Scope, Kind, Text, Final) :- naming(Scope, Kind, Text), closed(Scope, Text, Final).

named(Scope, Kind, Text, Name) :- identifier(Scope, Kind, Text, Final), name_pattern(Kind, Pattern), captured_around_symbols(Final, Pattern, Name).
named(Scope, Kind, Text, Name) :-
  identifier(Scope, Kind, Text, Final), !has_name_pattern(Kind), captured_around_symbols(Final, "([^:/]+)/?$", Name).

# A name that is a resource's own symbol. Some resources stand for another.

proxy_type("AWS::SSM::Parameter", "Value").
proxy_type("AWS::Kinesis::StreamConsumer", "StreamARN").
proxy_type("AWS::S3::AccessPoint", "Bucket").
proxy_type("AWS::StepFunctions::StateMachineVersion", "StateMachineArn").
proxy_type("AWS::StepFunctions::StateMachineAlias", "RoutingConfiguration[].StateMachineVersionArn").

names_resource(Scope, Kind, Text, Resource) :- named(Scope, Kind, Text, Name), symbol_parts(Name, "ref", Resource).
denotes(Scope, Kind, Text, Thing) :- names_resource(Scope, Kind, Text, Resource), declared(Resource, Kind), thing(Resource, Thing).

proxied(Scope, Kind, Text, Inner) :-
  names_resource(Scope, Kind, Text, Resource), resource(Resource, Type, _, _), proxy_type(Type, Path), property(Resource, Path, Inner).
naming(Scope, Kind, Inner) :- proxied(Scope, Kind, _, Inner).
denotes(Scope, Kind, Text, Thing) :- proxied(Scope, Kind, Text, Inner), denotes(Scope, Kind, Inner, Thing).

# Any other name is compared with physical names. plain(Text, Plain) writes out those inside it,
# as in ${Table}-archive.

physical(Resource, Text) :- resource(Resource, Type, _, _), resource_kind(Type, _, Path), property(Resource, Path, Text), !:string:contains(Text, "«unknown:").
has_physical(Resource) :- physical(Resource, _).

spelled_name(Scope, Kind, Text, Name) :- named(Scope, Kind, Text, Name), !:string:matches(Name, "^«ref:[^»]*»$|«(unknown|maybe|absent):").
plaining(Name) :- spelled_name(_, _, _, Name).
inner_resource(Text, Before, Resource, After) :- plaining(Text), first_symbol(Text, "ref", Before, Symbol, After), symbol_parts(Symbol, _, Resource).
plain(Text, Text) :- plaining(Text), !:string:contains(Text, "«ref:").
plain(Text, Text) :- inner_resource(Text, _, Resource, _), !has_physical(Resource).
plain(Text, fn:string:concat(Before, Name, After)) :- inner_resource(Text, Before, Resource, After), physical(Resource, Name).

name_key(Scope, Kind, Text, Key) :- spelled_name(Scope, Kind, Text, Name), plain(Name, Plain), comparable(Plain, Key).

physical_key(Resource, Kind, Key) :- declared(Resource, Kind), physical(Resource, Name), comparable(Name, Key).
physical_key(Resource, Kind, Key) :-
  declared(Resource, Kind), physical(Resource, Name), first_symbol(Name, "export|output|ssm", Before, Symbol, After), provides(Symbol, Value),
  comparable(fn:string:concat(Before, Value, After), Key).
key_is_declared(Kind, Key) :- physical_key(_, Kind, Key).
key_in_stack(Stack, Kind, Key) :- physical_key(Resource, Kind, Key), resource(Resource, _, _, Stack).

# The scope's own stack comes first, since a repository may hold several variants of one service.
scope_stack(Stack, Stack) :- stack(Stack, _, _).
scope_stack(Actor, Stack) :- declared(Actor, Kind), actor_kind(Kind), resource(Actor, _, _, Stack).

denotes(Scope, Kind, Text, Thing) :-
  name_key(Scope, Kind, Text, Key), scope_stack(Scope, Stack), physical_key(Resource, Kind, Key), resource(Resource, _, _, Stack), thing(Resource, Thing).
denotes(Scope, Kind, Text, Thing) :-
  name_key(Scope, Kind, Text, Key), scope_stack(Scope, Stack), !key_in_stack(Stack, Kind, Key), physical_key(Resource, Kind, Key), thing(Resource, Thing).
denotes(Scope, Kind, Text, {/kind: Kind, /name: Key}) :- name_key(Scope, Kind, Text, Key), !key_is_declared(Kind, Key).

# Stacks that declare a bucket, table, queue or topic of one physical name share it: one thing.

twins(First, Second) :-
  physical_key(First, Kind, Key), !actor_kind(Kind), physical_key(Second, Kind, Key), text_before(First, Second),
  resource(First, Type, _, Stack), resource(Second, Type, _, Other), Stack != Other.
is_later_twin(Resource) :- twins(_, Resource).
thing(Resource, Resource) :- declared(Resource, _), !is_later_twin(Resource).
thing(Resource, First) :- twins(First, Resource), !is_later_twin(First).
thing(Source, Source) :- entry_point(Source, _, _, _).
