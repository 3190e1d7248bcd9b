# missing-permission: a call that the role does not allow. In doubt, an Allow holds and a Deny does not.

advice("missing-permission", "Allow the action on that resource in the role, or remove the call.").

allowed_on(Actor, Action, Thing, Part) :-
  candidate(Actor, Action, Thing, Resource, Statement, /only, Text), grant(Resource, Statement, /allow, _, _), may_cover(Text, Thing), reaches_part(Text, Part).
allowed_on(Actor, Action, Thing, Part) :-
  candidate(Actor, Action, Thing, Resource, Statement, /except, _), grant(Resource, Statement, /allow, _, _), needed_part(Actor, _, Action, Part),
  !excepts(Resource, Statement, Thing, Part).
excepts(Resource, Statement, Thing, Part) :- grant_resource(Resource, Statement, /except, Text), takes_whole(Text, Thing, Part).

allowed(Actor, Call, Action, Thing) :- needs(Actor, Call, _, Action, Thing), needed_part(Actor, Call, Action, Part), allowed_on(Actor, Action, Thing, Part).

# takes_whole(Text, Thing, Part): not only some keys of it.
takes_whole(Text, Thing, /inside) :- surely_covers(Text, Thing), pattern_parts(Text, _, "/*").
takes_whole(Text, Thing, Part) :- surely_covers(Text, Thing), pattern_parts(Text, _, ""), reaches_part(Text, Part).

has_condition(Resource, Statement) :- grant_condition(Resource, Statement, _).
denied_by(Actor, Call, Action, Thing, Resource, Statement) :-
  grant(Resource, Statement, /deny, _, _), !has_condition(Resource, Statement), candidate(Actor, Action, Thing, Resource, Statement, /only, Text),
  role_of(Actor, Role), applies_to(Role, Resource, Statement), needs(Actor, Call, _, Action, Thing), needed_part(Actor, Call, Action, Part), takes_whole(Text, Thing, Part).
is_denied(Actor, Call, Action, Thing) :- denied_by(Actor, Call, Action, Thing, _, _).

# Code that has credentials of its own may not act as its role.
Decl has_credentials(Actor) descr [summary()].
has_credentials(Actor) :- field(_, Key, _), :list:member(Key, ["credentials", "accessKeyId"]), subject(Actor).

judged(Actor, Call, Site, Action, Thing) :-
  needs(Actor, Call, Site, Action, Thing), known_role(Actor, _), !imprecise(Actor), !has_credentials(Actor), !guessed(Actor, Call, Thing), !switched(Actor, Call).

# A request that could not be read stands for all that it might do. An undeclared name beside one
# that is allowed is a default for running elsewhere. A variable that is not set is missing-env's.
guessed(Actor, Call, Thing) :- needs(Actor, Call, _, _, Thing), :match_field(Thing, /op, Op), effect(Actor, Call, _, Op, _, "«absent:»").
guessed(Actor, Call, Thing) :- needs(Actor, Call, _, Action, Thing), type_of(Thing, /compound), allowed(Actor, Call, Action, Other), Other != Thing.
guessed(Actor, Call, Thing) :- needs(Actor, Call, _, _, Thing), reads_unset(Actor, Call, _, _, _).

refused(Actor, Call, Site, Action, Thing, "denies") :- judged(Actor, Call, Site, Action, Thing), is_denied(Actor, Call, Action, Thing).
refused(Actor, Call, Site, Action, Thing, "does not allow") :-
  judged(Actor, Call, Site, Action, Thing), !allowed(Actor, Call, Action, Thing), !is_denied(Actor, Call, Action, Thing).

# target_words(Actor, Call, Action, Thing, Words)
names_resource_kind(Thing) :- refused(_, _, _, _, Thing, _), is_text(Thing).
names_resource_kind(Thing) :- refused(_, _, _, _, Thing, _), :match_field(Thing, /name, _), :match_field(Thing, /kind, Kind), Kind != /service .
target_words(Actor, Call, Action, Thing, "") :- refused(Actor, Call, _, Action, Thing, _), !names_resource_kind(Thing).
target_words(Actor, Call, Action, Thing, fn:string:concat(Words, Id)) :-
  refused(Actor, Call, _, Action, Thing, _), names_resource_kind(Thing), id(Thing, Id), needed_part(Actor, Call, Action, Part), part_words(Action, Part, Words).
part_words(Action, Part, " on ") :- needed_part(_, _, Action, Part), Part != /inside .
part_words(Action, /inside, " on the objects of ") :- action_part(Action, /inside).
part_words(Action, /inside, " on an index of ") :- needed_part(_, _, Action, /inside), !has_action_part(Action).

finding("missing-permission", /error, Id, fn:string:concat("the role of ", Id, " ", Verb, " ", Action, Target), File, Line) :-
  refused(Actor, Call, Site, Action, Thing, Verb), target_words(Actor, Call, Action, Thing, Target), id(Actor, Id), position(Site, File, Line).

evidence("missing-permission", Id, File, Line, "the role", AtFile, AtLine) :-
  refused(Actor, _, Site, _, _, "does not allow"), id(Actor, Id), position(Site, File, Line), role_of(Actor, Role), declared_at(Role, AtFile, AtLine).
evidence("missing-permission", Id, File, Line, "the Deny", AtFile, AtLine) :-
  refused(Actor, Call, Site, Action, Thing, "denies"), id(Actor, Id), position(Site, File, Line),
  denied_by(Actor, Call, Action, Thing, Resource, Statement), grant_action(Resource, Statement, _, Written, AtFile, AtLine), matches_action(Written, Action).
