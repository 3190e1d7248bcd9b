# The check loop reports a function or state machine that can trigger itself, through any services.
# The usual example is a function that writes a thumbnail to the bucket whose uploads start it.
#
# A loop is an error if every step of it is certain. It is a note if a condition in the code, or a
# filter on a value that is not known, may stop it.

advice(
    "loop",
    fn:string:concat(
      "Write somewhere else, or filter the trigger so that it cannot match. If the recursion ",
      "is meant and ends, set RecursiveLoop: Allow.")).

# sets_off(Actor, Call, Op, Via, Next): the call does Op to Via, which starts the actor Next. The
# triggers on the way listen for that operation, and their filters may match.

started_by(Message, Actor, Call, Op, Via, Next) :-
  happens(Message, Next, /invoke),
  declared(Next, _),
  cause_of(Message, Cause),
  :match_field(Cause, /actor, Actor),
  :match_field(Cause, /call, Call),
  :match_field(Cause, /op, Op),
  :match_field(Cause, /on, Via).

may_set_off(Actor, Call, Op, Via, Next) :- started_by(_, Actor, Call, Op, Via, Next).

may_set_off(Actor, Call, /invoke, Next, Next) :-
  performs(Actor, Call, _, /invoke, Next),
  declared(Next, _).

may_set_off(Actor, /none, Op, Via, Next) :-
  stated_edge(From, Op, To),
  fires(From, Op, To, Id),
  id(Actor, From), id(Via, To), id(Next, Id).

may_set_off(Actor, /none, /invoke, Next, Next) :-
  stated_edge(From, /invoke, To),
  id(Actor, From), id(Next, To).

sets_off(Actor, Call, Op, Via, Next) :-
  may_set_off(Actor, Call, Op, Via, Next),
  !never_sent(Actor, Call, _, _),
  !property(Actor, "RecursiveLoop", "Allow").

# step_at(Actor, Call, Op, Via, File, Line). Destinations and users' edges have no call.
step_at(Actor, Call, Op, Via, File, Line) :-
  sets_off(Actor, Call, Op, Via, _),
  performs(Actor, Call, Site, Op, Via),
  position(Site, File, Line).

step_at(Actor, /none, Op, Via, File, Line) :-
  sets_off(Actor, /none, Op, Via, _),
  id(Actor, From), id(Via, To),
  edge_at(From, Op, To, File, Line).

step_at(Actor, /none, Op, Via, File, Line) :-
  sets_off(Actor, /none, Op, Via, _),
  id(Actor, From), id(Via, To),
  !is_edge_placed(From, Op, To),
  declared_at(Actor, File, Line).

is_edge_placed(From, Op, To) :- edge_at(From, Op, To, _, _).

# loop_guard(Actor, Call, Op, File, Line): the condition that decides whether a step is taken. In
# code it is the innermost condition of the outermost procedure that has any, since the conditions
# in helpers usually only check arguments.

loop_guard(Actor, Call, Op, File, Line) :-
  sets_off(Actor, Call, Op, _, _),
  deciding(Call, Point),
  position(Point, File, Line).

outermost(Step, Point) :- condition_at(Step, Point, _), comes_from(Step, Outer), !guarded(Outer).
innermost(Step, Last) :- outermost(Step, Point) |> do fn:group_by(Step), let Last = fn:max(Point).
deciding(Step, Point) :- innermost(Step, Point).
deciding(Step, Point) :- deciding(Outer, Point), comes_from(Step, Outer), guarded(Step).

# In a machine it is a Choice or a Catch, and for a destination it is failure itself.
loop_guard(Machine, Call, Op, File, Line) :-
  sets_off(Machine, Call, Op, _, _),
  site_of(Call, Site),
  task(State, Site, _, _),
  !always_entered(State),
  decided_by(State, Decider),
  declared_at(Decider, File, Line).

loop_guard(Actor, /none, /on_failure, File, Line) :-
  step_at(Actor, /none, /on_failure, _, File, Line).

then_state(State, Next) :- transition(State, /next, _, Next).
then_state(State, First) :- state(State, _, _, _), first_state(State, _, First).
always_entered(State) :- first_state(Machine, _, State), declared(Machine, /machine).
always_entered(Next) :- always_entered(State), then_state(State, Next).
decided_by(Next, State) :- transition(State, Kind, _, Next), Kind != /next .
decided_by(Next, Decider) :- decided_by(State, Decider), then_state(State, Next).

is_guarded(Actor, Call, Op) :- loop_guard(Actor, Call, Op, _, _).

# A filter that could not be ruled out may yet stop the loop, if what it tests is not known.
# A key that is copied from the event passes again the test that it has just passed.

filter_on_path(Message, Event, Test, Pattern, Text) :-
  hop(Message, _, Event, Previous),
  event_filter(Event, _, _, Path, Test, Pattern),
  record_value(Previous, Path, Text).

settled(Message, Event, Test, Pattern, Text) :-
  filter_on_path(Message, Event, Test, Pattern, Text), Test != /other,
  !:string:matches(Text, "«(unknown|maybe):").

settled(Message, Event, /prefix, Pattern, Text) :-
  filter_on_path(Message, Event, /prefix, Pattern, Text),
  :string:starts_with(Text, Pattern).

settled(Message, Event, /suffix, Pattern, Text) :-
  filter_on_path(Message, Event, /suffix, Pattern, Text),
  :string:ends_with(Text, Pattern).

settled(Message, Event, Test, Pattern, Text) :-
  filter_on_path(Message, Event, Test, Pattern, Text),
  started_by(Message, Actor, Call, _, _, Actor),
  copied_key(Test, Copy),
  payload(Actor, Call, "key", Key),
  :string:matches(Key, Copy).

copied_key(/prefix, "^«input:[^»]*object\\.key»").
copied_key(/suffix, "«input:[^»]*object\\.key»$").

unproven(Message, Event) :-
  filter_on_path(Message, Event, Test, Pattern, Text),
  !settled(Message, Event, Test, Pattern, Text).

unproven(Message, Event) :- hop(Message, _, _, Previous), unproven(Previous, Event).
is_unproven(Message) :- unproven(Message, _).

unproven_step(Actor, Call, Next, Event) :-
  started_by(Message, Actor, Call, _, _, Next),
  unproven(Message, Event),
  !proven_step(Actor, Call, Next).

proven_step(Actor, Call, Next) :-
  started_by(Message, Actor, Call, _, _, Next),
  !is_unproven(Message).

is_unproven_step(Actor, Call, Next) :- unproven_step(Actor, Call, Next, _).

# loop_step(Severity, Actor, Call, Op, Via, Next): a cycle is an error only if each of its steps is
# certain.

loop_step(/note, Actor, Call, Op, Via, Next) :- sets_off(Actor, Call, Op, Via, Next).

loop_step(/error, Actor, Call, Op, Via, Next) :-
  sets_off(Actor, Call, Op, Via, Next),
  !is_guarded(Actor, Call, Op),
  !is_unproven_step(Actor, Call, Next).

loop_link(Severity, Actor, Next) :- loop_step(Severity, Actor, _, _, _, Next).

# Every cycle has a step to an actor whose id does not sort later. Searching only from such steps
# keeps long chains cheap.
turns_back(Severity, Next) :- loop_link(Severity, Actor, Next), !text_before(Actor, Next).
comes_to(Severity, Start, Start) :- turns_back(Severity, Start).

comes_to(Severity, Start, Next) :-
  comes_to(Severity, Start, Actor),
  loop_link(Severity, Actor, Next).

comes_back(Severity, Start, Actor) :-
  comes_to(Severity, Start, Actor),
  loop_link(Severity, Actor, Start).

comes_back(Severity, Start, Actor) :-
  comes_back(Severity, Start, Next),
  loop_link(Severity, Actor, Next),
  comes_to(Severity, Start, Actor).

on_cycle(Severity, Actor, Call, Op, Via, Next) :-
  loop_step(Severity, Actor, Call, Op, Via, Next),
  comes_back(Severity, Start, Actor),
  comes_back(Severity, Start, Next).

# loop_at(Cause, Id, File, Line, Actor, Call, Op, Via): an error points at its call, and a note at
# the condition or filter that may stop it.

doubtful_step(Actor, Call, Op, Via, Next) :-
  on_cycle(/note, Actor, Call, Op, Via, Next),
  !loop_link(/error, Actor, Next).

loop_at(/call, Id, File, Line, Actor, Call, Op, Via) :-
  on_cycle(/error, Actor, Call, Op, Via, _),
  step_at(Actor, Call, Op, Via, File, Line),
  id(Actor, Id).

loop_at(/condition, Id, File, Line, Actor, Call, Op, Via) :-
  doubtful_step(Actor, Call, Op, Via, _),
  loop_guard(Actor, Call, Op, File, Line),
  id(Actor, Id).

loop_at(/filter, Id, File, Line, Actor, Call, Op, Via) :-
  doubtful_step(Actor, Call, Op, Via, Next),
  !is_guarded(Actor, Call, Op),
  unproven_step(Actor, Call, Next, Event),
  event_position(Event, File, Line),
  id(Actor, Id).

finding("loop", /error, Id, Message, File, Line) :-
  loop_at(/call, Id, File, Line, _, _, _, _),
  Message = fn:string:concat(
    "recursive loop: ", Id, " triggers itself, and no condition prevents it").

finding("loop", /note, Id, Message, File, Line) :-
  loop_at(Cause, Id, File, Line, _, _, _, _),
  loop_obstacle(Cause, Obstacle),
  Message = fn:string:concat(
    "possible recursive loop: ", Id, " can trigger itself unless ", Obstacle).

loop_obstacle(/condition, "this condition prevents it").
loop_obstacle(/filter, "this filter rejects a value that is only known at run time").

evidence("loop", Id, File, Line, "the call that it guards", AtFile, AtLine) :-
  loop_at(Cause, Id, File, Line, Actor, Call, Op, Via), Cause != /call,
  step_at(Actor, Call, Op, Via, AtFile, AtLine).

Decl cycle_witness(Check, Id, File, Line, Op, To)
  descr [
    doc("The finding is shown with the shortest cycle that begins with the edge from Id to To.")].

Decl unguarded_step(From, Op, To)
  descr [doc("This edge is certain to be taken, so the cycle shown for an error may use it.")].

cycle_witness("loop", Id, File, Line, Op, To) :-
  loop_at(_, Id, File, Line, _, _, Op, Via),
  id(Via, To).

unguarded_step(From, Op, To) :-
  loop_step(/error, Actor, _, Op, Via, _),
  id(Actor, From), id(Via, To).
