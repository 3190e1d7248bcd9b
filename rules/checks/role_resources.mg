# Whether a statement's Resource takes in a thing. Names that are given at deployment make that
# uncertain, so there are two answers: may_cover(Text, Thing) and surely_covers(Text, Thing).

# pattern_parts(Text, Name, Tail): the name in an ARN, and what follows it, such as /index/*.
pattern_parts(Text, fn:string:replace(Name, "?", "*", -1), Tail) :-
  grant_resource(_, _, _, Text), policy_text(Text, Final),
  captured_around_symbols(Final, "^(?:arn:(?:[^:]*:){4})?(?:(?:table|stream|deliverystream|event-bus)/|(?:function|stateMachine):)?(.*)", Rest),
  captured_around_symbols(Rest, "^([^/:]*)", Name), captured_around_symbols(Rest, "^[^/:]*(.*)", Tail).

# compared(Text, Thing): the pairs that are asked about.
wants_thing(Actor, Action, Thing) :- needs(Actor, _, _, Action, Thing).
wants_thing(Actor, Action, Thing) :- platform_needs(Actor, Action, Thing).
candidate(Actor, Action, Thing, Resource, Statement, Sense, Text) :-
  wants_thing(Actor, Action, Thing), role_of(Actor, Role), may_apply_to(Role, Resource, Statement), names_action(Resource, Statement, Action),
  grant_resource(Resource, Statement, Sense, Text).
compared(Text, Thing) :- candidate(_, _, Thing, _, _, _, Text).

# A pattern names a declared resource by reference, or by its physical name.

refers_to_thing(Text, Thing) :- pattern_parts(Text, Name, _), captured(Name, "^«ref:([^»]*)»\\*?$", Resource), thing(Resource, Thing).
is_reference(Text) :- refers_to_thing(Text, _).
name_glob(Text, Name) :- pattern_parts(Text, Name, _), !is_reference(Text).
name_glob(Text, fn:string:concat(Physical, Star)) :-
  refers_to_thing(Text, Thing), physical(Thing, Physical), pattern_parts(Text, Name, _), captured(Name, "(\\*?)$", Star).

thing_name(Thing, Name) :- compared(_, Thing), physical(Thing, Name).
thing_name(Thing, Name) :- compared(_, Thing), :match_field(Thing, /name, Name), :match_field(Thing, /kind, Kind), Kind != /service .
has_thing_name(Thing) :- thing_name(Thing, _).

surely_covers(Text, Thing) :- compared(Text, Thing), refers_to_thing(Text, Thing).
surely_covers("*", Thing) :- compared("*", Thing).
surely_covers(Text, Thing) :- of_its_service(Text, Thing), name_glob(Text, "*").
surely_covers(Text, Thing) :-
  of_its_service(Text, Thing), name_glob(Text, Glob), !:string:contains(Glob, "«"), thing_name(Thing, Name), !:string:contains(Name, "«"), may_match(/wildcard, Glob, Name).
of_its_service(Text, Thing) :- compared(Text, Thing), captured_around_symbols(Text, "^arn:[^:]*:([^:]+):", Service), arn_kind(Service, Kind), kind_of(Thing, Kind).

may_cover(Text, Thing) :- surely_covers(Text, Thing).
may_cover(Text, Thing) :- compared(Text, Thing), name_glob(Text, Glob), thing_name(Thing, Name), may_match(/wildcard, Glob, Name).

# A generated name can match only a wildcard or a symbol, and a name that is all symbol can be any.
may_cover(Text, Thing) :- compared(Text, Thing), !is_reference(Text), name_glob(Text, Glob), :string:matches(Glob, "[*«]"), !has_thing_name(Thing).
may_cover(Text, Thing) :- compared(Text, Thing), :match_field(Thing, /name, Name), symbol_parts(Name, _, _).
may_cover(Text, Thing) :- compared(Text, Thing), type_of(Thing, /compound), !has_thing_name(Thing).

# The wildcard comes before the name would, or the name has slashes of its own.
may_cover(Text, Thing) :- compared(Text, Thing), name_glob(Text, Glob), :string:matches(Glob, "^(arn$|(table|stream|deliverystream|event-bus|function|stateMachine)\\*)").
may_cover(Text, Thing) :- compared(Text, Thing), thing_name(Thing, Name), :string:contains(Name, "/").

# What is not an ARN at all is a placeholder.
placeholder(Text) :- grant_resource(Resource, Statement, _, Text), grant(Resource, Statement, _, /written, _), !:string:matches(Text, "^(arn:|«|\\*)").
may_cover(Text, Thing) :- compared(Text, Thing), placeholder(Text).

# reaches_part(Text, Part): an object is not its bucket, and an index is not its table.

open_ended(Text) :- pattern_parts(Text, Name, ""), :string:matches(Name, "(\\*|«[^r][^»]*»)$").
open_ended(Text) :- pattern_parts(Text, "arn", _).
open_ended(Text) :- placeholder(Text).
reaches_part(Text, /any) :- pattern_parts(Text, _, _).
reaches_part(Text, /itself) :- pattern_parts(Text, _, "").
reaches_part(Text, /itself) :- open_ended(Text).
reaches_part(Text, /inside) :- pattern_parts(Text, _, Tail), Tail != "".
reaches_part(Text, /inside) :- open_ended(Text).

wants_part(Call, "IndexName") :- request(Call, "dynamodb", Method), :list:member(Method, ["Query", "Scan"]).
Decl uses_index(Actor, Call) descr [summary()].
uses_index(Actor, Call) :- request(Call, "dynamodb", _), part(Call, "IndexName", Name), is_text(Name), subject(Actor).

action_part(Action, /inside) :- checked_action(Action), :string:matches(Action, "^s3:.*Object").
action_part(Action, /itself) :- checked_action(Action), :string:starts_with(Action, "s3:ListBucket").
has_action_part(Action) :- action_part(Action, _).

needed_part(Actor, Call, Action, Part) :- needs(Actor, Call, _, Action, _), action_part(Action, Part).
needed_part(Actor, Call, Action, /inside) :- needs(Actor, Call, _, Action, _), uses_index(Actor, Call).
needed_part(Actor, Call, Action, /any) :- needs(Actor, Call, _, Action, _), !has_action_part(Action), !uses_index(Actor, Call).
