# Effects: what a call does, and to a resource of which name. They are the main result of analysing
# an actor's code. The SDK's rules and the models of libraries supply them through three hooks.

Decl uses_resource(Call, Op, Kind, Value)
  descr [doc("The call does Op to the resource of this kind that the value names."), hook()].

Decl uses_named(Call, Op, Kind, Text)
  descr [doc("The call does Op to the resource of this kind that the text names."), hook()].

Decl attempts(Call, Op, Kind)
  descr [
    doc("The call does Op to some resource of this kind, whether or not it is named."),
    hook()].

want_text(Value) :- uses_resource(_, _, _, Value).
want_exact(Value) :- uses_resource(_, _, _, Value).
want_stack(Call) :- uses_resource(Call, _, _, _).
want_stack(Call) :- attempts(Call, _, _).

uses_named(Call, Op, Kind, "«unknown:»") :-
  uses_resource(Call, Op, Kind, Value), waits_for(Value, Placeholder), withholds(Placeholder).

Decl not_a_resource(Call, Value)
  descr [doc("What this value names for the call is not a resource of the expected kind."), hook()].

uses_named(Call, Op, Kind, Text) :-
  uses_resource(Call, Op, Kind, Value), Value != /undefined,
  !mixed_text(Value), !not_a_resource(Call, Value),
  final_text(Value, Text).

uses_named(Call, Op, Kind, "«unknown:»") :- uses_resource(Call, Op, Kind, Value), mixed_text(Value).

# A call whose resource is not named still has an effect, so that nothing is dropped in silence.

Decl has_name(Call, Op)
  descr [doc("Some name was found for this operation of the call."), hook()].

Decl needs_no_name(Call)
  descr [doc("The call is complete although it names no resource."), hook()].

has_name(Call, Op) :- uses_resource(Call, Op, _, Value), Value != /undefined, final_text(Value, _).

uses_named(Call, Op, Kind, "«absent:»") :-
  attempts(Call, Op, Kind),
  !has_name(Call, Op), !needs_no_name(Call).

# A variable that the function sets itself is not an unset one.
set_later(Text) :-
  set_in_code(Key), uses_named(_, _, _, Text),
  :string:contains(Text, fn:string:concat("«unset:", Key, "»")).

Decl effect(Actor, Call, Site, Op, Kind, Text)
  descr [
    doc("The call at this site does Op to the resource that Text names, or «absent:» if none",
        "does."),
    summary()].

effect(Actor, Call, Site, Op, Kind, Text) :-
  uses_named(Call, Op, Kind, Text), !skipped(Call), !set_later(Text),
  origin(Call, Site, _), subject(Actor).

effect(Actor, Call, Site, Op, Kind, "«maybe:»") :-
  uses_named(Call, Op, Kind, Text), !skipped(Call), set_later(Text),
  origin(Call, Site, _), subject(Actor).

Decl assumed_call(Actor, Call)
  descr [
    doc("The call is reached only through runs that a library is assumed to make."),
    summary()].

assumed_call(Actor, Call) :-
  uses_named(Call, _, _, _), behind_barrier(/assumed, Call), subject(Actor).

Decl gap(Call, Code)
  descr [doc("The call may hide an edge, for the reason that this diagnostic code gives."), hook()].

Decl code_gap(Actor, Site, Code)
  descr [doc("A call at this site may hide an edge of the actor."), summary()].

code_gap(Actor, Site, Code) :-
  gap(Call, Code), !skipped(Call),
  origin(Call, Site, _), subject(Actor).

gap(Call, "too-many-names") :- uses_resource(Call, _, _, Value), crowded(Value).
