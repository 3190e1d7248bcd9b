# What configuration says about each resource: what kind of node it is, and its name in AWS.
#
# For example, the logical id Originals of type AWS::S3::Bucket is a /bucket, and its BucketName,
# "photos-dev", is its physical name. These rules read only configuration, so all others may use
# them.

Decl resource_kind(Type, Kind, NameProperty)
  descr [
    doc("Resources of this CloudFormation type are nodes of this kind, and the property holds",
        "their physical name."),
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

Decl declared(Resource, Kind)
  descr [doc("The configuration declares this resource, and it is a node of this kind.")].

declared(Resource, Kind) :- resource(Resource, Type, _, _), resource_kind(Type, Kind, _).

Decl actor_kind(Kind)
  descr [doc("Nodes of this kind are actors: they run code or states of their own.")].

actor_kind(/function).
actor_kind(/machine).

Decl physical(Resource, Name)
  descr [doc("The configuration sets the resource's name in AWS. It may contain symbols.")].

Decl has_physical(Resource)
  descr [doc("The resource's name in AWS is configured, and not generated.")].

physical(Resource, Text) :-
  resource(Resource, Type, _, _),
  resource_kind(Type, _, Path),
  property(Resource, Path, Text),
  !:string:contains(Text, "«unknown:").

has_physical(Resource) :- physical(Resource, _).

Decl provided(Symbol)
  descr [doc("Some stack gives a value to this export, output or SSM parameter.")].

provided(Symbol) :- provides(Symbol, _).
