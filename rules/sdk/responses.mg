# Responses in which the code finds a name.

# sdk_echo(Service, Method, Answer, Path, Symbol): the response has at Answer what the request
# has at Path, or the value of that name if Symbol gives a kind of symbol.

sdk_echo("sqs", "GetQueueUrl", "QueueUrl", "QueueName", "").
sdk_echo("sqs", "CreateQueue", "QueueUrl", "QueueName", "").
sdk_echo("sqs", "GetQueueAttributes", "Attributes.QueueArn", "QueueUrl", "").
sdk_echo("sns", "CreateTopic", "TopicArn", "Name", "").
sdk_echo("dynamodb", "DescribeTable", "Table.TableName", "TableName", "").
sdk_echo("dynamodb", "DescribeTable", "Table.LatestStreamArn", "TableName", "").
sdk_echo("s3", "CreateMultipartUpload", "Bucket", "Bucket", "").
sdk_echo("s3", "PutObject", "Bucket", "Bucket", "").
sdk_echo("s3", "ListObjectsV2", "Name", "Bucket", "").
sdk_echo("ssm", "GetParameter", "Parameter.Value", "Name", "ssm").
sdk_echo("ssm", "GetParameters", "Parameters[].Value", "Names[]", "ssm").

Decl echo(Actor, Call, Site, Answer, Symbol) descr [summary()].
echo(Actor, Call, Site, Answer, Symbol) :-
  request(Call, Service, Method), sdk_echo(Service, Method, Answer, _, Symbol), origin(Call, Site, _), subject(Actor).

# Code may pick a resource from a listing, by comparing each item with a name. What the listing
# has at Answer is then taken to be that name.

sdk_listing("sfn", "ListStateMachines", "stateMachines[].stateMachineArn").
sdk_listing("sns", "ListTopics", "Topics[].TopicArn").
sdk_listing("sqs", "ListQueues", "QueueUrls[]").
sdk_listing("lambda", "ListFunctions", "Functions[].FunctionArn").
sdk_listing("lambda", "ListFunctions", "Functions[].FunctionName").

listing_request(Request, Call, Answer) :- request(Request, Service, Method), sdk_listing(Service, Method, Answer), made_for(Request, Call).
made_for(Call, Call) :- responds(Call, _).
made_for(Request, Call) :- command_request(Request, Call, _).

in_listing(Request, {/data: Call}) :- listing_request(Request, Call, _).
in_listing(Request, Member) :- in_listing(Request, Base), member(_, Member, Base, _).

picked_by(Request, Name) :- in_listing(Request, Item), value(Context, Left, Item), compare(Left, Right), value(Context, Right, Name).
picked_by(Request, Name) :- in_listing(Request, Item), value(Context, Right, Item), compare(Left, Right), value(Context, Left, Name).
picked_by(Request, Name) :- in_listing(Request, Item), sends(Call, Item, Method), :list:member(Method, ["endsWith", "includes", "indexOf"]), argument(Call, 0, Name).

packed(Request, "body", 0, Name) :- picked_by(Request, Name), is_text(Name).
packed(Request, "body", 0, Name) :- picked_by(Request, Name), :match_field(Name, /text, _).
echo(Actor, Request, Site, Answer, "") :- listing_request(Request, _, Answer), origin(Request, Site, _), subject(Actor).
