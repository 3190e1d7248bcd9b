# Where an actor's code starts, and what it answers with.

Decl start(Call)
  descr [doc("The platform's call of the subject's handler."), hook()].

Decl handler_value(Value)
  descr [doc("The value that the platform calls."), hook()].

callee(Call, Handler, /undefined) :- start(Call), handler_value(Handler).

# The first argument is the event. Its parts are spelled as «input:PATH», which the rules about
# events fill in from whatever starts the actor.
argument(Call, 0, {/data: /input}) :- start(Call).

Decl response(Value)
  descr [doc("The subject can answer with this value."), hook()].

response(Value) :- start(Call), result(Call, Value).

Decl want_response(Actor)
  descr [doc("What the subject answers with can matter."), hook()].

want_result(Procedure) :- want_response(_), start(Call), invokes(Call, Procedure, _).
