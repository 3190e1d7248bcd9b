# Reading a path, such as "Entries[].EventBusName", out of a value.
#
# Give a step its root with path_value(Step, "", Value), and ask with want_path(Step, Path).

Decl want_path(Step, Path)
  descr [doc("Asks what the step's root has at this path."), hook()].

Decl path_value(Step, Path, Value)
  descr [
    doc("The step's root has this value at this path. The path of the root is empty."),
    hook()].

Decl path_read(Read, Step, Parent, Key)
  descr [doc("The substep that reads this key of what the step has at the path Parent.")].

path_read(Read, Step, Parent, Key) :-
  want_path(Step, Path), path_last(Path, Parent, Key),
  substep(Read, {/path: Path}, Step).

want_path(Step, Parent) :- path_read(_, Step, Parent, _).

property_read(Read, Object, Key) :-
  path_read(Read, Step, Parent, Key),
  path_value(Step, Parent, Object).

path_value(Step, Path, Value) :- result(Read, Value), substep(Read, {/path: Path}, Step).
