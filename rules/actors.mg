# Where the rules meet the engine. An actor is a function or a state machine.
#
# Whatever depends on `subject` is derived for one actor at a time, and then thrown away, except for
# the relations that are declared with summary(). docs/engine.md has the details.

Decl analysed(Actor)
  descr [doc("The actor has code, so the engine is to run the per-actor rules for it."), hook()].

Decl subject(Actor)
  descr [doc("The actor that is being analysed. The engine gives this one row to each run.")].

Decl want_refinement(Procedure)
  descr [doc("Asks the engine to run the actor again, with this procedure refined."), hook()].

Decl refined(Procedure)
  descr [
    doc("An earlier run of the actor asked for this procedure to be refined. The row /frugal says",
        "that the first run passed its budget.")].

Decl incomplete(Actor)
  descr [doc("The actor passed its budget of derived facts. What it had derived is kept.")].
