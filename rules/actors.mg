# Where rules meet the engine's per-actor evaluation. An actor is a function or a state machine.
#
# Whatever depends on subject or sensitivity is derived for one actor at a time, and then thrown
# away, except for relations declared with summary(). docs/engine.md has the details.

# Given by rules: the actors.
Decl analysed(Actor).

# Given by the engine to each run: the actor, and /full, /recent or /none.
Decl subject(Actor).
Decl sensitivity(Level).

# Given by the engine after the runs: the actor did not fit its budget at /full, or at any level.
Decl reduced_precision(Actor, Level).
Decl incomplete(Actor).
