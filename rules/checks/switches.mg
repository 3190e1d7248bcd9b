# Recognises a call that belongs to a feature that is switched off, so that checks do not report it.
# A template that turns a feature off with a parameter usually leaves out its permissions and
# variables too, as here when Archive is empty:
#
#   Environment: {Variables: {ARCHIVE: !If [Archives, !Ref Archive, !Ref AWS::NoValue]}}
#   if (process.env.ARCHIVE) await s3.putObject({ Bucket: process.env.ARCHIVE });
#
# A parameter can switch a call off only if the function has some way to see it.

Decl switched(Actor, Call)
  descr [doc("The call may belong to a feature that a parameter has switched off.")].

switched(Actor, Call) :-
  performs(Actor, Call, _, _, Node),
  type_of(Node, /compound),
  guarded(Call),
  sees_switch(Actor).

# The value may come in the event, as the properties of a custom resource do.
sees_switch(Actor) :-
  off_value(Actor, Value),
  wired(Event, _, _, Actor),
  event_input(Event, _, Value).

# It may be in a variable that the code reads, by its name or by a key that is not known.
sees_switch(Actor) :-
  off_value(Actor, Value),
  function_variable(Actor, Key, Value),
  reads_variable(Actor, Key).

sees_switch(Actor) :-
  off_value(Actor, Value),
  function_variable(Actor, _, Value),
  reads_variable(Actor, "[]").

# Or a condition on the parameter may have left out a variable that the code reads.
sees_switch(Actor) :- off_value(Actor, _), reads_variable(Actor, /unset).
