# Finds the IAM role of each function and state machine, and the policy statements that apply to
# that role, for the checks missing-permission and unused-permission. A statement is identified by
# the resource that contains it and its number there.

Decl policy_text(Text, Final)
  descr [doc("Final is a text from a policy, with what another stack provides filled in.")].

policy_mention(Text) :- runs_as(_, Text).
policy_mention(Text) :- attached_policy(_, Text).
policy_mention(Text) :- grant_principal(_, _, Text).
policy_mention(Text) :- grant_resource(_, _, _, Text).

imported_text(Text, fn:string:concat(Before, Value, After)) :-
  policy_mention(Text),
  first_symbol(Text, "export|output|ssm", Before, Symbol, After),
  provides(Symbol, Value).

is_imported(Text) :- imported_text(Text, _).
policy_text(Text, Final) :- imported_text(Text, Final).
policy_text(Text, Text) :- policy_mention(Text), !is_imported(Text).

# identity(Text, Resource): the role or managed policy that a Ref, an ARN or a name refers to.
identity_name(Text, Name) :-
  policy_text(Text, Final),
  captured_around_symbols(Final, "([^/]+)$", Name).

identity_reference(Text, Resource) :-
  identity_name(Text, Name),
  symbol_parts(Name, "ref", Resource).

identity(Text, Resource) :-
  identity_reference(Text, Resource),
  resource(Resource, Type, _, _),
  identity_type(Type).

identity(Text, Resource) :- named_identity(Name, Resource), identity_name(Text, Name).

named_identity(Name, Resource) :-
  name_property(Type, Path),
  resource(Resource, Type, _, _),
  property(Resource, Path, Name).

is_identity(Text) :- identity(Text, _).

name_property("AWS::IAM::Role", "RoleName").
name_property("AWS::IAM::ManagedPolicy", "ManagedPolicyName").
identity_type(Type) :- name_property(Type, _).
identity_type(Type) :- resource_kind(Type, Kind, _), actor_kind(Kind).

Decl role_of(Actor, Role) descr [doc("The function or state machine runs as this declared role.")].

role_of(Actor, Role) :- runs_as(Actor, Text), identity(Text, Role).

Decl applies_to(Role, Resource, Statement)
  descr [doc("The statement certainly applies to the role.")].

applies_to(Role, Resource, Statement) :-
  grant_principal(Resource, Statement, Text),
  identity(Text, Role).

applies_to(Role, Policy, Statement) :-
  attached_policy(Role, Text),
  identity(Text, Policy),
  grant(Policy, Statement, _, _, _).

applies_to(Role, Resource, Statement) :-
  grant_principal(Resource, Statement, "*"),
  role_of(_, Role).

Decl may_apply_to(Role, Resource, Statement)
  descr [doc("The statement applies to the role, or to one that is only named at deployment.")].

may_apply_to(Role, Resource, Statement) :- applies_to(Role, Resource, Statement).

may_apply_to(Role, Resource, Statement) :-
  grant_principal(Resource, Statement, Text),
  !is_identity(Text),
  identity_name(Text, Name),
  :string:matches(Name, "[«*]"),
  role_of(_, Role).

Decl known_role(Actor, Role)
  descr [doc("The actor runs as this role, and all of the role's policies were read.")].

has_unread_policy(Resource) :- attached_policy(Resource, Text), !is_identity(Text).
unknown_role(Actor) :- runs_as(Actor, Text), !is_identity(Text).
unknown_role(Actor) :- role_of(Actor, Role), has_unread_policy(Role).

unknown_role(Actor) :-
  has_unread_policy(Policy),
  may_apply_to(Role, Policy, _),
  role_of(Actor, Role).

known_role(Actor, Role) :- role_of(Actor, Role), !unknown_role(Actor).
