# The check missing-permission reports an SDK call that the role of its function or state machine
# does not allow, such as a PutItem under a policy that only reads.
#
# To avoid false alarms, an Allow counts if it may cover the resource, and a Deny only if it surely
# does.

advice("missing-permission", "Allow the action on that resource in the role, or remove the call.").

allowed_on(Actor, Action, Node, Part) :-
  candidate_grant(Actor, Action, Node, Resource, Statement, /only, Text),
  grant(Resource, Statement, /allow, _, _),
  may_cover(Text, Node),
  reaches_part(Text, Part).

allowed_on(Actor, Action, Node, Part) :-
  candidate_grant(Actor, Action, Node, Resource, Statement, /except, _),
  grant(Resource, Statement, /allow, _, _),
  needed_part(Actor, _, Action, Part),
  !excepts(Resource, Statement, Node, Part).

excepts(Resource, Statement, Node, Part) :-
  grant_resource(Resource, Statement, /except, Text),
  covers_whole(Text, Node, Part).

allowed(Actor, Call, Action, Node) :-
  needs(Actor, Call, _, Action, Node),
  needed_part(Actor, Call, Action, Part),
  allowed_on(Actor, Action, Node, Part).

# covers_whole(Text, Node, Part): the Resource covers all of that part, and not only some keys.
covers_whole(Text, Node, /inside) :- surely_covers(Text, Node), pattern_parts(Text, _, "/*").

covers_whole(Text, Node, Part) :-
  surely_covers(Text, Node),
  pattern_parts(Text, _, ""),
  reaches_part(Text, Part).

has_condition(Resource, Statement) :- grant_condition(Resource, Statement, _).

denied_by(Actor, Call, Action, Node, Resource, Statement) :-
  grant(Resource, Statement, /deny, _, _),
  !has_condition(Resource, Statement),
  candidate_grant(Actor, Action, Node, Resource, Statement, /only, Text),
  role_of(Actor, Role),
  applies_to(Role, Resource, Statement),
  needs(Actor, Call, _, Action, Node),
  needed_part(Actor, Call, Action, Part),
  covers_whole(Text, Node, Part).

is_denied(Actor, Call, Action, Node) :- denied_by(Actor, Call, Action, Node, _, _).

judged(Actor, Call, Site, Action, Node) :-
  needs(Actor, Call, Site, Action, Node),
  known_role(Actor, _),
  !imprecise(Actor),
  !has_credentials(Actor),
  !is_guessed_target(Actor, Call, Node),
  !switched(Actor, Call).

# A call is not judged if its target is only a guess:
#   - a request that could not be read stands for everything that it might do;
#   - an undeclared name beside one that is allowed is a default for running somewhere else;
#   - a variable that is not set is reported by missing-env.
is_guessed_target(Actor, Call, Node) :-
  needs(Actor, Call, _, _, Node),
  :match_field(Node, /op, Op),
  effect(Actor, Call, _, Op, _, "«absent:»").

is_guessed_target(Actor, Call, Node) :-
  needs(Actor, Call, _, Action, Node),
  type_of(Node, /compound),
  allowed(Actor, Call, Action, Other), Other != Node.

is_guessed_target(Actor, Call, Node) :-
  needs(Actor, Call, _, _, Node),
  reads_unset(Actor, Call, _, _, _).

refused(Actor, Call, Site, Action, Node, "denies") :-
  judged(Actor, Call, Site, Action, Node),
  is_denied(Actor, Call, Action, Node).

refused(Actor, Call, Site, Action, Node, "does not allow") :-
  judged(Actor, Call, Site, Action, Node),
  !allowed(Actor, Call, Action, Node),
  !is_denied(Actor, Call, Action, Node).

# target_words(Actor, Call, Action, Node, Words): how the message names the target.
names_resource_kind(Node) :- refused(_, _, _, _, Node, _), is_text(Node).

names_resource_kind(Node) :-
  refused(_, _, _, _, Node, _),
  :match_field(Node, /name, _),
  :match_field(Node, /kind, Kind), Kind != /service .

target_words(Actor, Call, Action, Node, "") :-
  refused(Actor, Call, _, Action, Node, _),
  !names_resource_kind(Node).

target_words(Actor, Call, Action, Node, fn:string:concat(Words, Id)) :-
  refused(Actor, Call, _, Action, Node, _),
  names_resource_kind(Node),
  id(Node, Id),
  needed_part(Actor, Call, Action, Part),
  part_words(Action, Part, Words).

part_words(Action, Part, " on ") :- needed_part(_, _, Action, Part), Part != /inside .
part_words(Action, /inside, " on the objects of ") :- action_part(Action, /inside).

part_words(Action, /inside, " on an index of ") :-
  needed_part(_, _, Action, /inside),
  !has_action_part(Action).

finding(
    "missing-permission", /error, Id,
    fn:string:concat("the role of ", Id, " ", Verb, " ", Action, Target), File, Line) :-
  refused(Actor, Call, Site, Action, Node, Verb),
  target_words(Actor, Call, Action, Node, Target),
  id(Actor, Id),
  position(Site, File, Line).

evidence("missing-permission", Id, File, Line, "the role", AtFile, AtLine) :-
  refused(Actor, _, Site, _, _, "does not allow"),
  id(Actor, Id),
  position(Site, File, Line),
  role_of(Actor, Role),
  declared_at(Role, AtFile, AtLine).

evidence("missing-permission", Id, File, Line, "the Deny", AtFile, AtLine) :-
  refused(Actor, Call, Site, Action, Node, "denies"),
  id(Actor, Id),
  position(Site, File, Line),
  denied_by(Actor, Call, Action, Node, Resource, Statement),
  grant_action(Resource, Statement, _, Written, AtFile, AtLine),
  matches_action(Written, Action).
