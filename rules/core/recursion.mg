# Calls of a procedure that is already running.
#
# If each had a context of its own, there would be no end to them. But they are not all alike:
#
#   db("get", A, () => db("put", B))
#
# Here the second db runs inside the first, and merging the two would mix "get" with B. So such
# calls share contexts by a key, as in sharing.mg, and all those contexts hang on the call that
# first ran the procedure. That keeps the outer callers apart, and the contexts from growing longer.

want_shared_context(Call, Procedure, /recursion) :-
  invokes(Call, Procedure, _),
  origin(Call, _, Caller), is_under(Caller, Procedure).

# inside_run(Call, Procedure, Entry): going outwards from the call, this is still in the first run.

inside_run(Call, Procedure, Caller) :-
  want_shared_context(Call, Procedure, /recursion),
  origin(Call, _, Caller).

inside_run(Call, Procedure, Outer) :-
  inside_run(Call, Procedure, Entry),
  previous_entry(Entry, Outer), is_under(Outer, Procedure).

run_entered_by(Call, Procedure, Entering) :-
  inside_run(Call, Procedure, Context),
  called_context(Context, Procedure, Entering), is_not_under(Entering, Procedure).

first_call(Call, Procedure, Entering) :-
  run_entered_by(Call, Procedure, Entering),
  role_of_step(Entering, Role), Role != /recursion .

first_call(Call, Procedure, First) :-
  run_entered_by(Call, Procedure, Entering),
  substep(Entering, {/recursion: _}, First).

shares(Call, Shared, Procedure, Key) :-
  first_call(Call, Procedure, First), final_key(Call, Procedure, Name, Key),
  substep(Shared, {/recursion: Name}, First).
