# The check unused-permission reports a permission to read or write that no function or state
# machine with the role uses, such as dynamodb:DeleteItem for a function that only gets items.
#
# Finding no call proves something only if all the code was understood, so a role is skipped if any
# of its users has a gap in its analysis.

advice("unused-permission", "Remove it, or use a narrower policy.").

has_procedure(Actor) :- handler_procedure(Actor, _).
partly_resolved(Actor) :- role_of(Actor, _), !has_procedure(Actor).
partly_resolved(Actor) :- imprecise(Actor).
partly_resolved(Actor) :- may_call_unseen(Actor).
partly_resolved(Actor) :- code_gap(Actor, _, _).
partly_resolved(Actor) :- missed(Actor, _, _, _).
partly_resolved(Actor) :- never_sent(Actor, _, _, _).

partly_resolved(Actor) :-
  diagnostic(Code, _, File, _),
  :list:member(Code, ["missing-import", "dynamic-import", "syntax-error"]),
  runs_file(Actor, File).

# A role that anything else refers to may be assumed by it.
unsure_role(Role) :- role_of(Actor, Role), partly_resolved(Actor).

unsure_role(Role) :-
  role_of(_, Role),
  !declared(Role, /function),
  !declared(Role, /machine),
  refers(User, _, Role),
  !role_of(User, Role),
  resource(User, Type, _, _),
  !:string:matches(Type, "Policy$|Connector$|Permission$").

# examined(Resource, Statement): the author chose this statement, and all its users are known.
unsure_statement(Resource, Statement) :- applies_to(Role, Resource, Statement), unsure_role(Role).
unsure_statement(Resource, Statement) :- applies_to(Role, Resource, Statement), !has_actor(Role).
has_actor(Role) :- role_of(_, Role).

examined(Resource, Statement) :-
  grant(Resource, Statement, /allow, Origin, _), Origin != /resource_policy, Origin != /generated,
  applies_to(_, Resource, Statement),
  !unsure_statement(Resource, Statement).

holder_of(Resource, Statement, Actor) :-
  examined(Resource, Statement),
  applies_to(Role, Resource, Statement),
  role_of(Actor, Role).

# exercised(Resource, Statement, Action): some call needs this action from the statement.
exercised(Resource, Statement, Action) :-
  candidate_grant(_, Action, Node, Resource, Statement, /only, Text),
  may_cover(Text, Node).

exercised(Resource, Statement, Action) :-
  candidate_grant(_, Action, _, Resource, Statement, /except, _).

# S3 tells a reader that a key is missing only if it may list. Many services read and write
# buckets, and publish, with their caller's permissions.
exercised(Resource, Statement, "s3:ListBucket") :-
  holder_of(Resource, Statement, Actor),
  needs(Actor, _, _, "s3:GetObject", _).

exercised(Resource, Statement, Action) :-
  holder_of(Resource, Statement, Actor),
  requested(Actor, _, Service, _),
  !has_resources(Service),
  !keeps_to_itself(Service),
  names_action(Resource, Statement, Action),
  :string:starts_with(Action, "s3:").

keeps_to_itself(Service) :-
  :list:member(Service, ["ssm", "secrets-manager", "ses", "sts", "kms", "cloudwatch"]).

# A distributed Map runs its items as executions of its own machine.
exercised(Resource, Statement, "states:StartExecution") :-
  holder_of(Resource, Statement, Machine),
  state(_, Machine, _, /map).

# A management call, such as CreateTable, has no row in sdk_operation. It may be the reason for a
# wildcard or a ready-made policy.
manages(Resource, Statement, Prefix) :-
  holder_of(Resource, Statement, Actor),
  requested(Actor, _, Service, Method),
  !has_row(Service, Method),
  service_prefix(Service, Prefix).

service_prefix(Service, Prefix) :-
  sdk_permission(Service, _, _, Action),
  captured(Action, "^(\\w+:)", Prefix).

data_action(Action, Op) :- sdk_permission(_, _, Op, Action).

# Each action that the author wrote out is judged by itself.

is_used(Resource, Statement, Written) :-
  grant_action(Resource, Statement, /only, Written, _, _),
  matches_action(Written, Action),
  exercised(Resource, Statement, Action).

is_used(Resource, Statement, Written) :-
  manages(Resource, Statement, Prefix),
  grant_action(Resource, Statement, /only, Written, _, _),
  :string:contains(Written, "*"),
  may_match(/prefix, Prefix, fn:string:replace(Written, "*", "«unknown:»", -1)).

surplus(Resource, Statement, Written, File, Line) :-
  examined(Resource, Statement),
  grant(Resource, Statement, _, /written, _),
  grant_action(Resource, Statement, /only, Written, File, Line),
  matches_action(Written, Action),
  data_action(Action, _),
  Written != "*",
  !is_used(Resource, Statement, Written).

# A ready-made policy, such as DynamoDBCrudPolicy, is judged as a whole. It is reported if none of
# it is used, or if it allows writing to something that is only read.

ready_made(Resource, Statement, Words, Action, Op, File, Line) :-
  examined(Resource, Statement),
  grant(Resource, Statement, _, Origin, Name),
  origin_words(Origin, Before),
  Words = fn:string:concat(Before, Name),
  grant_action(Resource, Statement, _, Written, File, Line),
  matches_action(Written, Action),
  data_action(Action, Op).

origin_words(/template, ""). origin_words(/managed, ""). origin_words(/connector, "a connector's ").

in_use(Resource, Statement) :-
  exercised(Resource, Statement, Action),
  names_action(Resource, Statement, Action).

in_use(Resource, Statement) :- is_managing(Resource, Statement).

is_managing(Resource, Statement) :-
  manages(Resource, Statement, Prefix),
  grant_action(Resource, Statement, _, Written, _, _),
  :string:starts_with(Written, Prefix).

writes_with(Resource, Statement) :-
  exercised(Resource, Statement, Action),
  data_action(Action, Op),
  !reading(Op).

surplus(Resource, Statement, Words, File, Line) :-
  ready_made(Resource, Statement, Words, _, _, File, Line),
  !in_use(Resource, Statement).

surplus(Resource, Statement, fn:string:concat("the write actions of ", Words), File, Line) :-
  ready_made(Resource, Statement, Words, _, Op, File, Line),
  !reading(Op),
  in_use(Resource, Statement),
  !writes_with(Resource, Statement),
  !is_managing(Resource, Statement).

# A statement that several actors share is reported once, for the first of them.
surplus_holder(Resource, Statement, Id) :-
  surplus(Resource, Statement, _, _, _),
  holder_of(Resource, Statement, Actor),
  id(Actor, Id).

later_holder(Resource, Statement, Id) :-
  surplus_holder(Resource, Statement, Id),
  surplus_holder(Resource, Statement, Other),
  text_before(Other, Id).

is_shared(Resource, Statement) :- later_holder(Resource, Statement, _).

finding("unused-permission", /note, Id, fn:string:concat(Id, " never uses ", What), File, Line) :-
  surplus(Resource, Statement, What, File, Line),
  surplus_holder(Resource, Statement, Id),
  !is_shared(Resource, Statement).

finding(
    "unused-permission", /note, Id,
    fn:string:concat("neither ", Id, " nor any other with its role uses ", What), File, Line) :-
  surplus(Resource, Statement, What, File, Line),
  is_shared(Resource, Statement),
  surplus_holder(Resource, Statement, Id),
  !later_holder(Resource, Statement, Id).
