# Responses, and those in which the code finds a name.

Decl has_response(Request, Call)
  descr [doc("The response to the request is the run-time data {/data: Call}."), hook()].

result(Call, {/data: Call}) :- has_response(_, Call).

spelling({/data: Call}, fn:string:concat("«response:", Site, "»"), [], 0) :-
  has_response(_, Call), want_text({/data: Call}),
  origin(Call, Site, _).

Decl sdk_echo(Service, Method, Answer, Path, Symbol)
  descr [
    doc("The response has at Answer what the request has at Path. If Symbol gives a kind of",
        "symbol, it has the value that goes by that name instead.")].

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
sdk_echo("secrets-manager", "GetSecretValue", "SecretString", "SecretId", "secret").

sent_part(Call, Path, "body") :-
  request(Call, Service, Method), sdk_echo(Service, Method, _, Path, _).

Decl echo(Actor, Call, Site, Answer, Symbol)
  descr [doc("The response at this site has at Answer what the call's payload has."), summary()].

echo(Actor, Call, Site, Answer, Symbol) :-
  request(Call, Service, Method), sdk_echo(Service, Method, Answer, _, Symbol),
  origin(Call, Site, _), subject(Actor).

traced_response(Site) :- echo_request(Call), origin(Call, Site, _).

traced_response(Site) :-
  attempts(Call, Op, _), :list:member(Op, [/invoke, /dequeue]), origin(Call, Site, _).

echo_request(Call) :- request(Call, Service, Method), sdk_echo(Service, Method, _, _, _).

# Code may pick a resource from a listing, by comparing each item with a name. What the listing has
# at Answer is then taken to be that name.

sdk_listing("sfn", "ListStateMachines", "stateMachines[].stateMachineArn").
sdk_listing("sns", "ListTopics", "Topics[].TopicArn").
sdk_listing("sqs", "ListQueues", "QueueUrls[]").
sdk_listing("lambda", "ListFunctions", "Functions[].FunctionArn").
sdk_listing("lambda", "ListFunctions", "Functions[].FunctionName").

Decl listing_request(Request, Answer)
  descr [doc("The request lists resources, whose names its response has at this path.")].

listing_request(Request, Answer) :-
  request(Request, Service, Method),
  sdk_listing(Service, Method, Answer).

Decl in_listing(Request, Value)
  descr [doc("The value is the response to this listing request, or a part of it.")].

in_listing(Request, {/data: Call}) :- listing_request(Request, _), has_response(Request, Call).
in_listing(Request, Member) :- in_listing(Request, Base), member(Member, Base, _).

compared(Left, Right) :- compare(Left, Right).
compared(Right, Left) :- compare(Left, Right).
want_owner(Variable) :- compared(Variable, _).
compares_in(Procedure, Variable) :- compared(Variable, _), owner(Variable, Procedure).
want_value(Variable) :- listing_request(_, _), reached(Procedure), compares_in(Procedure, Variable).

Decl picked_by(Request, Name)
  descr [doc("The code compares the items of the request's listing with this value."), hook()].

picked_by(Request, Name) :-
  in_listing(Request, Item), value(Context, Variable, Item),
  compared(Variable, Other), value(Context, Other, Name).

packed(Request, "body", Name) :- picked_by(Request, Name), is_text(Name).
packed(Request, "body", Name) :- picked_by(Request, Name), has_trait(Name, /built).

echo(Actor, Request, Site, Answer, "") :-
  listing_request(Request, Answer),
  origin(Request, Site, _), subject(Actor).

has_all_pieces(Variable) :-
  :list:member(Key, ["eventSourceARN", "TopicArn"]), load(Variable, _, Key).

# Code takes an ARN or a URL apart to get at the name, which stands for the same resource. These are
# the fields in which AWS's own events and responses have one.
keeps_text(
    /split,
    fn:string:concat(
      "^«(input|response):[^»]*",
      "\\b(eventSourceARN|arn|QueueUrl|",
      "[A-Za-z]*(Topic|Queue|Stream|Table|Function|Machine)Arn)»$")).
