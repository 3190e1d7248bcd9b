# RESPOND: where a function answers, other than by returning.

# responds_by(Actor, Call, Way): through the /callback, or through the /context, which also ends the run.
Decl responds_by(Actor, Call, Way) descr [summary()].
responds_by(Actor, Call, /callback) :- calling(Call, /respond, _), subject(Actor).
responds_by(Actor, Call, /context) :- sends(Call, /context, Key), :list:member(Key, ["succeed", "done", "fail"]), subject(Actor).

Decl handler_procedure(Actor, Procedure) descr [summary()].
handler_procedure(Actor, Procedure) :- handler_value(Handler), :match_field(Handler, /function, Procedure), subject(Actor).

# Lambda waits for what is left in the event loop after a callback, unless it is told not to.
Decl does_not_drain(Actor) descr [summary()].
does_not_drain(Actor) :- field(/context, "callbackWaitsForEmptyEventLoop", /false), subject(Actor).
