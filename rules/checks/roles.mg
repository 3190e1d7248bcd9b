# Which statements apply to each function and machine, for the two checks of permissions.

# policy_text(Text, Final): the text with what another stack provides filled in.
policy_mention(Text) :- runs_as(_, Text).
policy_mention(Text) :- attached_policy(_, Text).
policy_mention(Text) :- grant_principal(_, _, Text).
policy_mention(Text) :- grant_resource(_, _, _, Text).

imported_text(Text, fn:string:concat(Before, Value, After)) :-
  policy_mention(Text), first_symbol(Text, "export|output|ssm", Before, Symbol, After), provides(Symbol, Value).
is_imported(Text) :- imported_text(Text, _).
policy_text(Text, Final) :- imported_text(Text, Final).
policy_text(Text, Text) :- policy_mention(Text), !is_imported(Text).

# identity(Text, Resource): the role or managed policy that a Ref, an ARN or a name means.
identity_name(Text, Name) :- policy_text(Text, Final), captured_around_symbols(Final, "([^/]+)$", Name).
identity_reference(Text, Resource) :- identity_name(Text, Name), symbol_parts(Name, "ref", Resource).
identity(Text, Resource) :- identity_reference(Text, Resource), resource(Resource, Type, _, _), identity_type(Type).
identity(Text, Resource) :- named_identity(Name, Resource), identity_name(Text, Name).
named_identity(Name, Resource) :- name_property(Type, Path), resource(Resource, Type, _, _), property(Resource, Path, Name).
is_identity(Text) :- identity(Text, _).

name_property("AWS::IAM::Role", "RoleName").
name_property("AWS::IAM::ManagedPolicy", "ManagedPolicyName").
identity_type(Type) :- name_property(Type, _).
identity_type(Type) :- resource_kind(Type, Kind, _), actor_kind(Kind).

role_of(Actor, Role) :- runs_as(Actor, Text), identity(Text, Role).

# applies_to(Role, Resource, Statement)
applies_to(Role, Resource, Statement) :- grant_principal(Resource, Statement, Text), identity(Text, Role).
applies_to(Role, Policy, Statement) :- attached_policy(Role, Text), identity(Text, Policy), grant(Policy, Statement, _, _, _).
applies_to(Role, Resource, Statement) :- grant_principal(Resource, Statement, "*"), role_of(_, Role).

# A statement for a role that is named only at deployment may be for any.
may_apply_to(Role, Resource, Statement) :- applies_to(Role, Resource, Statement).
may_apply_to(Role, Resource, Statement) :-
  grant_principal(Resource, Statement, Text), !is_identity(Text), identity_name(Text, Name), :string:matches(Name, "[«*]"), role_of(_, Role).

# Say nothing where the role cannot be known.
has_unread_policy(Resource) :- attached_policy(Resource, Text), !is_identity(Text).
unknown_role(Actor) :- runs_as(Actor, Text), !is_identity(Text).
unknown_role(Actor) :- role_of(Actor, Role), has_unread_policy(Role).
unknown_role(Actor) :- has_unread_policy(Policy), may_apply_to(Role, Policy, _), role_of(Actor, Role).
known_role(Actor, Role) :- role_of(Actor, Role), !unknown_role(Actor).

# names_action(Resource, Statement, Action): IAM ignores case, and has the wildcards * and ?.

checked_action(Action) :- sdk_permission(_, _, _, Action).
checked_action(Action) :- needs(_, _, _, Action, _).
action_pattern(Written, Pattern) :- grant_action(_, _, _, Written, _, _), text_edited("toLowerCase", fn:string:replace(Written, "?", "*", -1), "", "", Pattern).
lower_action(Action, Lower) :- checked_action(Action), text_edited("toLowerCase", Action, "", "", Lower).

matches_action(Written, Action) :- action_pattern(Written, Lower), lower_action(Action, Lower).
matches_action(Written, Action) :-
  action_pattern(Written, Pattern), :string:contains(Pattern, "*"), lower_action(Action, Lower), may_match(/wildcard, Pattern, Lower).

lists_action(Resource, Statement, Sense, Action) :- grant_action(Resource, Statement, Sense, Written, _, _), matches_action(Written, Action).
names_action(Resource, Statement, Action) :- lists_action(Resource, Statement, /only, Action).
names_action(Resource, Statement, Action) :-
  grant_action(Resource, Statement, /except, _, _, _), checked_action(Action), !lists_action(Resource, Statement, /except, Action).

# needs(Actor, Call, Site, Action, Thing)

needs(Actor, Call, Site, Action, Thing) :-
  performs(Actor, Call, Site, Op, Thing), requested(Actor, Call, Service, Method), sdk_permission(Service, Method, Op, Action).
needs(Actor, Call, Site, fn:string:concat(Prefix, ":", Method), Thing) :-
  performs(Actor, Call, Site, /service, Thing), requested(Actor, Call, Service, Method), action_prefix(Service, Prefix, Methods), :string:matches(Method, Methods).

# action_prefix(Service, Prefix, Methods): these methods of other services need the action of their own name.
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

# What Lambda does with a function's role: it polls the sources and writes to the destinations.
polling_action(/queue, "sqs:ReceiveMessage").
polling_action(/table, "dynamodb:GetShardIterator").
polling_action(/stream, Action) :- :list:member(Action, ["kinesis:GetRecords", "kinesis:GetShardIterator", "kinesis:SubscribeToShard"]).
destination_action(/queue, "sqs:SendMessage"). destination_action(/topic, "sns:Publish"). destination_action(/bus, "events:PutEvents").
destination_action(/function, "lambda:InvokeFunction"). destination_action(/bucket, "s3:PutObject").

platform_needs(Function, Action, Source) :- wired(_, Source, _, Function), kind_of(Source, Kind), polling_action(Kind, Action).
platform_needs(Function, Action, Target) :- destination(From, _, To, _, _), end(From, Function), end(To, Target), kind_of(Target, Kind), destination_action(Kind, Action).
