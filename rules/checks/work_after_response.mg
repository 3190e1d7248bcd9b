# work-after-response: a service call comes after the response, or nothing waits for it.
#
# RESPOND does not end an instance, but Lambda may freeze it: when the handler's promise settles, at
# context.succeed, and after a callback if told not to wait. Only then is this more than a note.

advice("work-after-response", "Await the call before responding, or hand the work to a queue.").

service_call(Actor, Call, Site) :-
  performs(Actor, Call, Site, _, _), declared(Actor, /function), requested(Actor, Call, _, _), !only_signed(Actor, Call), !imprecise(Actor),
  fn:list:contains(Call, /handler) = /true .
leads_to_call(Actor, Call, Call) :- service_call(Actor, Call, _).
leads_to_call(Actor, Call, Rest) :- leads_to_call(Actor, Call, Step), :match_cons(Step, _, Rest).

# answers(Actor, Site, Context, Freezes): the call at this site responds, itself or through helpers that always do.

answers(Actor, Site, Context, /true) :- responds_by(Actor, Call, /context), :match_cons(Call, Site, Context).
answers(Actor, Site, Context, /true) :- responds_by(Actor, Call, /callback), does_not_drain(Actor), :match_cons(Call, Site, Context).
answers(Actor, Site, Context, /false) :- responds_by(Actor, Call, /callback), !does_not_drain(Actor), :match_cons(Call, Site, Context).
answers(Actor, Outer, Above, Freezes) :-
  answers(Actor, Site, Context, Freezes), !in_region(Site), :match_cons(Context, Procedure, Call), !asynchronous(Procedure),
  stacked_site(Call, Outer), arg_count(Outer, _), :match_cons(Call, _, Above).
in_region(Site) :- around(Site, _).

# beside(Actor, Call, Site, Answer, Freezes): in one procedure, whenever Site leads to the call, Answer responds.
together(Actor, Call, Site, Answer, Freezes) :-
  answers(Actor, Answer, Context, Freezes), leads_to_call(Actor, Call, Step), :match_cons(Step, Site, Same), Same = Context, runs_code(Site), !handles_error(Site).
runs_code(Site) :- stacked_site(_, Site), arg_count(Site, _).
runs_code(Site) :- iterate(_, Site, _, _).
beside(Actor, Call, Site, Answer, Freezes) :- together(Actor, Call, Site, Answer, Freezes), !in_region(Answer).
beside(Actor, Call, Site, Answer, Freezes) :- together(Actor, Call, Site, Answer, Freezes), within(Answer, Region), around(Site, Region).
handles_error(Site) :- around(Site, Region), region(Region, /catch, _).

after_response(Actor, Call, Answer, Freezes) :- beside(Actor, Call, Site, Answer, Freezes), Answer < Site.

# owed(Actor, Call, Step): only by waiting for this step can anything wait for the call. The debt
# passes to the caller through await and return. Inside new Promise, the callback pays it.

owed(Actor, Call, Step) :- service_call(Actor, Call, Site), fn:list:contains(Call, /executor) = /false, leads_to_call(Actor, Call, Step), stacked_site(Step, Site).
owed(Actor, Call, Caller) :-
  owed(Actor, Call, Step), :match_cons(Step, Site, Context), passed_up(Site), :match_cons(Context, _, Entry), entered_from(Entry, Caller).

entered_from(Step, Step) :- stacked_site(Step, _).
entered_from(Step, Caller) :- stacked(Step), :match_cons(Step, Role, Caller), :list:member(Role, [/then, /catch, /forwarded]).
entered_from(Step, Caller) :- stacked(Step), :match_cons(Step, Role, Caller), type_of(Role, Type), Type != /number, stacked_site(Caller, Site), iterates_at(Site).

unawaited(Actor, Call, Site) :- owed(Actor, Call, Step), :match_cons(Step, Site, _), dropped(Site).

# A handler that gives Lambda a promise.
promising(Actor) :- handler_procedure(Actor, Procedure), asynchronous(Procedure).
promising(Actor) :- handler_procedure(Actor, Procedure), return(Procedure, Site), call_method(_, Site, _, Key), :list:member(Key, ["promise", "then", "catch", "all"]).

# lapse(Actor, Call, Kind, Severity, Where)

lapse(Actor, Call, /late, /warning, Answer) :- after_response(Actor, Call, Answer, /true).
lapse(Actor, Call, /late, /note, Answer) :- after_response(Actor, Call, Answer, /false).
is_late(Actor, Call) :- after_response(Actor, Call, _, _).

overtaken(Actor, Call, Site) :- unawaited(Actor, Call, Site), promising(Actor), !in_promise(Call).
overtaken(Actor, Call, Site) :- unawaited(Actor, Call, Site), beside(Actor, Call, Site, Answer, /true), Site < Answer.
lapse(Actor, Call, /unawaited, /warning, Site) :- overtaken(Actor, Call, Site), !is_late(Actor, Call).
lapse(Actor, Call, /unawaited, /note, Site) :-
  unawaited(Actor, Call, Site), !overtaken(Actor, Call, Site), beside(Actor, Call, Site, Answer, /false), Site < Answer.

# A library may wait in its own way for a function that it runs, as Express does for a response.
in_promise(Call) :- unawaited(_, Call, Site), :list:member(Role, [/held, /wrapped, /callback]), fn:list:contains(Call, Role) = /true, has_continuation(Site).
in_promise(Call) :-
  owed(_, Call, Step), :match_cons(Step, Site, Context), dropped(Site), has_continuation(Site), :match_cons(Context, Middleware, _),
  param(Middleware, _, Variable), variable(Variable, "next", _, _), !asynchronous(Middleware).
has_continuation(Site) :- chain(Site, Link), arg_count(Link, Count), Count > 1.
has_continuation(Site) :- chain(Site, Link), call_method(_, Link, _, "then").

lapse_message(/late, /warning, " after it has responded, when Lambda may freeze it").
lapse_message(/late, /note, " after it has responded; Lambda waits, but a failure is lost").
lapse_message(/unawaited, /warning, " and does not wait, so Lambda may freeze it first").
lapse_message(/unawaited, /note, " and responds without waiting; Lambda waits, but a failure is lost").

lapse_at(Id, File, Line, Method, Kind, Severity, Where) :-
  lapse(Actor, Call, Kind, Severity, Where), service_call(Actor, Call, Site), requested(Actor, Call, _, Method), id(Actor, Id), position(Site, File, Line).

finding("work-after-response", Severity, Id, fn:string:concat(Id, " calls ", Method, Message), File, Line) :-
  lapse_at(Id, File, Line, Method, Kind, Severity, _), lapse_message(Kind, Severity, Message).

lapse_evidence(/late, "the response").
lapse_evidence(/unawaited, "the result is dropped").
evidence("work-after-response", Id, File, Line, Text, AtFile, AtLine) :-
  lapse_at(Id, File, Line, _, Kind, _, Where), lapse_evidence(Kind, Text), position(Where, AtFile, AtLine).
