# The check work-after-response reports a call to AWS that comes after the function's response, or
# that nothing waits for.
#
# Responding does not end a run, but Lambda may then freeze it: when the handler's promise settles,
# at context.succeed, and after a callback if it is told not to wait. Only then is this a warning.

advice("work-after-response", "Await the call before responding, or hand the work to a queue.").

service_call(Actor, Call, Site) :-
  performs(Actor, Call, Site, _, _), declared(Actor, /function), in_handler(Call),
  requested(Actor, Call, _, _), !only_signed(Actor, Call), !imprecise(Actor).

leads_to_call(Actor, Call, Call) :- service_call(Actor, Call, _).
leads_to_call(Actor, Call, Outer) :- leads_to_call(Actor, Call, Step), comes_from(Step, Outer).

# answers(Actor, Site, Context, Freezes): the call at this site responds, itself or through helpers
# that always do. Freezes is whether Lambda may then stop the run.

freezes(Actor, /context, /true) :- responds_by(Actor, _, /context).
freezes(Actor, /callback, /true) :- does_not_drain(Actor).
freezes(Actor, /callback, /false) :- responds_by(Actor, _, /callback), !does_not_drain(Actor).

answers(Actor, Site, Context, Freezes) :-
  responds_by(Actor, Call, Way), freezes(Actor, Way, Freezes),
  step(Call, Site, Context).

answers(Actor, Outer, Above, Freezes) :-
  answers(Actor, Site, Context, Freezes), !around(Site, _),
  stacked_site(Context, Procedure), !asynchronous(Procedure),
  entered_by(Context, Call), step(Call, Outer, Above), arg_count(Outer, _).

# beside(Actor, Call, Site, Answer, Freezes): in one procedure, whenever Site leads to the call, the
# site Answer responds.

together(Actor, Call, Site, Answer, Freezes) :-
  answers(Actor, Answer, Context, Freezes),
  leads_to_call(Actor, Call, Step), step(Step, Site, Context),
  runs_code(Site), !handles_error(Site).

runs_code(Site) :- stacked_site(_, Site), arg_count(Site, _).
runs_code(Site) :- iterate(_, Site, _, _).
handles_error(Site) :- around(Site, Region), region(Region, /catch, _).

beside(Actor, Call, Site, Answer, Freezes) :-
  together(Actor, Call, Site, Answer, Freezes),
  !around(Answer, _).

beside(Actor, Call, Site, Answer, Freezes) :-
  together(Actor, Call, Site, Answer, Freezes),
  within(Answer, Region), around(Site, Region).

after_response(Actor, Call, Answer, Freezes) :-
  beside(Actor, Call, Site, Answer, Freezes),
  Answer < Site.

# owed(Actor, Call, Step): only by waiting for this step can anything wait for the call. That duty
# passes to the caller through await and return. Inside new Promise, the callback does the waiting.

owed(Actor, Call, Step) :-
  service_call(Actor, Call, _),
  origin(Call, Site, Context), step(Step, Site, Context).

owed(Actor, Call, Caller) :-
  owed(Actor, Call, Step), step(Step, Site, Context), passed_up(Site),
  entered_by(Context, Entry), waited_through(Entry, Caller).

waited_through(Step, Step) :- stacked_site(Step, _).
waited_through(Step, Caller) :- step_trait(Step, /passes_promise), substep(Step, _, Caller).

unawaited(Actor, Call, Step, Site) :-
  owed(Actor, Call, Step), !runs_under(Step, /settles_promise),
  site_of(Step, Site), dropped(Site).

# A handler that gives Lambda a promise.

returns_promise(Procedure) :- asynchronous(Procedure).
returns_promise(Procedure) :- return(Procedure, Site), gives_promise(Site).
promising(Actor) :- handler_procedure(Actor, Procedure), returns_promise(Procedure).

# A dropped call that goes on in a callback may still be waited for: by a library that runs the
# function in a way of its own, or by a caller that gave it a callback, as to a middleware.

goes_on_later(Site) :- promise_chain(Site, Link), arg_count(Link, Count), Count > 1.
goes_on_later(Site) :- promise_chain(Site, Link), takes_continuation(Link).

waited_otherwise(Step) :-
  unawaited(_, _, Step, Site), goes_on_later(Site),
  runs_under(Step, /by_library).

waited_otherwise(Step) :-
  unawaited(_, _, Step, Site), goes_on_later(Site), step(Step, _, Context),
  stacked_site(Context, Procedure), !returns_promise(Procedure),
  param(Procedure, _, Callback), calls_parameter(_, Callback).

# lapse(Actor, Call, Kind, Severity, Where)

lapse(Actor, Call, /late, /warning, Answer) :- after_response(Actor, Call, Answer, /true).
lapse(Actor, Call, /late, /note, Answer) :- after_response(Actor, Call, Answer, /false).

overtaken(Actor, Call, Site) :-
  unawaited(Actor, Call, Step, Site),
  promising(Actor), !waited_otherwise(Step).

overtaken(Actor, Call, Site) :-
  unawaited(Actor, Call, _, Site),
  beside(Actor, Call, Site, Answer, /true), Site < Answer.

lapse(Actor, Call, /unawaited, /warning, Site) :-
  overtaken(Actor, Call, Site),
  !after_response(Actor, Call, _, _).

lapse(Actor, Call, /unawaited, /note, Site) :-
  unawaited(Actor, Call, _, Site), !overtaken(Actor, Call, Site),
  beside(Actor, Call, Site, Answer, /false), Site < Answer.

lapse_message(/late, /warning, " after it has responded, when Lambda may freeze it").
lapse_message(/late, /note, " after it has responded; Lambda waits, but a failure is lost").
lapse_message(/unawaited, /warning, " and does not wait, so Lambda may freeze it first").

lapse_message(
    /unawaited, /note, " and responds without waiting; Lambda waits, but a failure is lost").

lapse_at(Id, File, Line, Method, Kind, Severity, Where) :-
  lapse(Actor, Call, Kind, Severity, Where),
  service_call(Actor, Call, Site), requested(Actor, Call, _, Method),
  id(Actor, Id), position(Site, File, Line).

finding("work-after-response", Severity, Id, Message, File, Line) :-
  lapse_at(Id, File, Line, Method, Kind, Severity, _), lapse_message(Kind, Severity, Ending),
  Message = fn:string:concat(Id, " calls ", Method, Ending).

lapse_evidence(/late, "the response").
lapse_evidence(/unawaited, "the result is dropped").

evidence("work-after-response", Id, File, Line, Text, AtFile, AtLine) :-
  lapse_at(Id, File, Line, _, Kind, _, Where), lapse_evidence(Kind, Text),
  position(Where, AtFile, AtLine).
