# Decides whether the Resource of a policy statement covers a node. For example,
# "arn:aws:s3:::photos-*/*" covers the objects of the bucket "photos-dev".
#
# Names that are only given at deployment make that uncertain, so there are two answers.

Decl may_cover(Text, Node)
  descr [doc("This Resource of a statement covers the node in some deployment.")].

Decl surely_covers(Text, Node)
  descr [doc("This Resource of a statement covers the node in every deployment.")].

Decl pattern_parts(Text, Name, Tail)
  descr [doc("The name in a Resource's ARN, and what follows it, such as /index/*.")].

pattern_parts(Text, fn:string:replace(Name, "?", "*", -1), Tail) :-
  grant_resource(_, _, _, Text),
  policy_text(Text, Final),
  captured_around_symbols(
    Final,
    fn:string:concat(
      "^(?:arn:(?:[^:]*:){4})?",
      "(?:(?:table|stream|deliverystream|event-bus)/|(?:function|stateMachine):)?(.*)"),
    Rest),
  captured_around_symbols(Rest, "^([^/:]*)", Name),
  captured_around_symbols(Rest, "^[^/:]*(.*)", Tail).

# Only the statements that name an action that is needed are compared with its node.

Decl candidate_grant(Actor, Action, Node, Resource, Statement, Sense, Text)
  descr [
    doc("The actor needs the action on the node, and a statement that may apply names the",
        "action. Text is its Resource (Sense is /only) or NotResource (/except).")].

want_candidate_grant(Actor, Action, Node) :- needs(Actor, _, _, Action, Node).
want_candidate_grant(Actor, Action, Node) :- platform_needs(Actor, Action, Node).

candidate_grant(Actor, Action, Node, Resource, Statement, Sense, Text) :-
  want_candidate_grant(Actor, Action, Node),
  role_of(Actor, Role),
  may_apply_to(Role, Resource, Statement),
  names_action(Resource, Statement, Action),
  grant_resource(Resource, Statement, Sense, Text).

want_cover(Text, Node) :- candidate_grant(_, _, Node, _, _, _, Text).

# A pattern names a declared resource by reference, or by its physical name.

refers_to_node(Text, Node) :-
  pattern_parts(Text, Name, _),
  captured(Name, "^«ref:([^»]*)»\\*?$", Resource),
  node_of(Resource, Node).

is_reference(Text) :- refers_to_node(Text, _).
name_glob(Text, Name) :- pattern_parts(Text, Name, _), !is_reference(Text).

name_glob(Text, fn:string:concat(Physical, Star)) :-
  refers_to_node(Text, Node),
  physical(Node, Physical),
  pattern_parts(Text, Name, _),
  captured(Name, "(\\*?)$", Star).

deployed_name(Node, Name) :- want_cover(_, Node), physical(Node, Name).

deployed_name(Node, Name) :-
  want_cover(_, Node),
  :match_field(Node, /name, Name),
  :match_field(Node, /kind, Kind), Kind != /service .

has_deployed_name(Node) :- deployed_name(Node, _).

surely_covers(Text, Node) :- want_cover(Text, Node), refers_to_node(Text, Node).
surely_covers("*", Node) :- want_cover("*", Node).
surely_covers(Text, Node) :- of_its_service(Text, Node), name_glob(Text, "*").

surely_covers(Text, Node) :-
  of_its_service(Text, Node),
  name_glob(Text, Glob),
  !:string:contains(Glob, "«"),
  deployed_name(Node, Name),
  !:string:contains(Name, "«"),
  may_match(/wildcard, Glob, Name).

of_its_service(Text, Node) :-
  want_cover(Text, Node),
  captured_around_symbols(Text, "^arn:[^:]*:([^:]+):", Service),
  arn_kind(Service, Kind),
  kind_of(Node, Kind).

may_cover(Text, Node) :- surely_covers(Text, Node).

may_cover(Text, Node) :-
  want_cover(Text, Node),
  name_glob(Text, Glob),
  deployed_name(Node, Name),
  may_match(/wildcard, Glob, Name).

# A name that CloudFormation generates can match only a wildcard or a symbol. A name that is only a
# symbol can match anything.
may_cover(Text, Node) :-
  want_cover(Text, Node),
  !is_reference(Text),
  name_glob(Text, Glob),
  :string:matches(Glob, "[*«]"),
  !has_deployed_name(Node).

may_cover(Text, Node) :-
  want_cover(Text, Node),
  :match_field(Node, /name, Name),
  symbol_parts(Name, _, _).

may_cover(Text, Node) :- want_cover(Text, Node), type_of(Node, /compound), !has_deployed_name(Node).

# The wildcard comes before the name would, or the name has slashes of its own.
may_cover(Text, Node) :-
  want_cover(Text, Node),
  name_glob(Text, Glob),
  :string:matches(Glob, "^(arn$|(table|stream|deliverystream|event-bus|function|stateMachine)\\*)").

may_cover(Text, Node) :-
  want_cover(Text, Node),
  deployed_name(Node, Name),
  :string:contains(Name, "/").

# What is not an ARN at all is a placeholder.
placeholder(Text) :-
  grant_resource(Resource, Statement, _, Text),
  grant(Resource, Statement, _, /written, _),
  !:string:matches(Text, "^(arn:|«|\\*)").

may_cover(Text, Node) :- want_cover(Text, Node), placeholder(Text).

# Permissions on a bucket and on its objects are checked separately: s3:GetObject needs BUCKET/*. So
# are those on a table and on its indexes. A Part is /itself, /inside or /any.

Decl reaches_part(Text, Part)
  descr [doc("This Resource of a statement covers that part of whatever it names.")].

Decl needed_part(Actor, Call, Action, Part)
  descr [doc("The call needs the action on this part of its target.")].

Decl action_part(Action, Part) descr [doc("The action always applies to this part.")].

Decl has_action_part(Action) descr [doc("The action always applies to the same part.")].

open_ended(Text) :- pattern_parts(Text, Name, ""), :string:matches(Name, "(\\*|«[^r][^»]*»)$").
open_ended(Text) :- pattern_parts(Text, "arn", _).
open_ended(Text) :- placeholder(Text).
reaches_part(Text, /any) :- pattern_parts(Text, _, _).
reaches_part(Text, /itself) :- pattern_parts(Text, _, "").
reaches_part(Text, /itself) :- open_ended(Text).
reaches_part(Text, /inside) :- pattern_parts(Text, _, Tail), Tail != "".
reaches_part(Text, /inside) :- open_ended(Text).

action_part(Action, /inside) :- checked_action(Action), :string:matches(Action, "^s3:.*Object").

action_part(Action, /itself) :-
  checked_action(Action),
  :string:starts_with(Action, "s3:ListBucket").

has_action_part(Action) :- action_part(Action, _).

needed_part(Actor, Call, Action, Part) :-
  needs(Actor, Call, _, Action, _),
  action_part(Action, Part).

needed_part(Actor, Call, Action, /inside) :-
  needs(Actor, Call, _, Action, _),
  uses_index(Actor, Call).

needed_part(Actor, Call, Action, /any) :-
  needs(Actor, Call, _, Action, _),
  !has_action_part(Action),
  !uses_index(Actor, Call).
