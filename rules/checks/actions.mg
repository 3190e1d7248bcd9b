# Works out which IAM actions each function and state machine needs, and which policy statements
# name them. For example, a PutItem call needs dynamodb:PutItem, and a statement with "Action:
# dynamodb:Put*" names it.

Decl checked_action(Action) descr [doc("The checks know which calls need this IAM action.")].

Decl matches_action(Written, Action)
  descr [
    doc("An action as a policy writes it matches this one. IAM ignores case, and has the",
        "wildcards * and ?.")].

Decl names_action(Resource, Statement, Action)
  descr [doc("The statement's Action or NotAction covers this action.")].

checked_action(Action) :- sdk_permission(_, _, _, Action).
checked_action(Action) :- needs(_, _, _, Action, _).

action_pattern(Written, Pattern) :-
  grant_action(_, _, _, Written, _, _),
  text_edited(/lower, fn:string:replace(Written, "?", "*", -1), "", "", Pattern).

lower_action(Action, Lower) :-
  checked_action(Action),
  text_edited(/lower, Action, "", "", Lower).

matches_action(Written, Action) :- action_pattern(Written, Lower), lower_action(Action, Lower).

matches_action(Written, Action) :-
  action_pattern(Written, Pattern),
  :string:contains(Pattern, "*"),
  lower_action(Action, Lower),
  may_match(/wildcard, Pattern, Lower).

lists_action(Resource, Statement, Sense, Action) :-
  grant_action(Resource, Statement, Sense, Written, _, _),
  matches_action(Written, Action).

names_action(Resource, Statement, Action) :- lists_action(Resource, Statement, /only, Action).

names_action(Resource, Statement, Action) :-
  grant_action(Resource, Statement, /except, _, _, _),
  checked_action(Action),
  !lists_action(Resource, Statement, /except, Action).

Decl needs(Actor, Call, Site, Action, Node)
  descr [doc("The call needs permission for the action on the node.")].

needs(Actor, Call, Site, Action, Node) :-
  performs(Actor, Call, Site, Op, Node),
  requested(Actor, Call, Service, Method),
  sdk_permission(Service, Method, Op, Action).

needs(Actor, Call, Site, fn:string:concat(Prefix, ":", Method), Node) :-
  performs(Actor, Call, Site, /service, Node),
  requested(Actor, Call, Service, Method),
  action_prefix(Service, Prefix, Methods),
  :string:matches(Method, Methods).

# action_prefix(Service, Prefix, Methods): these methods of other services need the action of their
# own name.
action_prefix("sns", "sns", "^Publish$").
action_prefix("sfn", "states", "^SendTask").
action_prefix("ssm", "ssm", "Parameter").
action_prefix("secrets-manager", "secretsmanager", "Secret").
action_prefix("ses", "ses", "^Send(Raw|Templated)?Email$").
action_prefix("cloudwatch", "cloudwatch", "Metric").
action_prefix("rekognition", "rekognition", "^(Detect|Search|Compare|Index|Recognize|Start|Get)").
action_prefix("comprehend", "comprehend", "^(Batch)?Detect").
action_prefix("translate", "translate", "^Translate").
action_prefix("textract", "textract", "^(Detect|Analyze|Start|Get)").
action_prefix("polly", "polly", "Speech").
action_prefix("transcribe", "transcribe", "TranscriptionJob").

Decl platform_needs(Function, Action, Node)
  descr [
    doc("Lambda itself uses the function's role for this, to poll a source or write to a",
        "destination.")].

polling_action(/queue, "sqs:ReceiveMessage").
polling_action(/table, "dynamodb:GetShardIterator").

polling_action(/stream, Action) :-
  :list:member(
    Action, ["kinesis:GetRecords", "kinesis:GetShardIterator", "kinesis:SubscribeToShard"]).

destination_action(/queue, "sqs:SendMessage").
destination_action(/topic, "sns:Publish").
destination_action(/bus, "events:PutEvents").
destination_action(/function, "lambda:InvokeFunction"). destination_action(/bucket, "s3:PutObject").

platform_needs(Function, Action, Source) :-
  wired(_, Source, _, Function),
  kind_of(Source, Kind),
  polling_action(Kind, Action).

platform_needs(Function, Action, Target) :-
  destination(From, _, To, _, _),
  end(From, Function),
  end(To, Target),
  kind_of(Target, Kind),
  destination_action(Kind, Action).
