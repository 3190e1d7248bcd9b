# Reading a path such as "Entries[].EventBusName" out of a value.
#
# Give a step its root with part(Step, "", Value), ask with wants_part(Step, Path), and the answers
# are part(Step, Path, Value).

wants_part(Step, Parent) :- wants_part(Step, Path), path_last(Path, Parent, _).

picks(fn:list:cons(Path, Step), Step, Path, Parent, Key) :- wants_part(Step, Path), path_last(Path, Parent, Key).
reads(Pick, Object, Key) :- picks(Pick, Step, _, Parent, Key), part(Step, Parent, Object).
part(Step, Path, Value) :- picks(Pick, Step, Path, _, _), yields(Pick, Value).

# State machines write every key of a request with a capital.
reads(Pick, Object, Capital) :-
  picks(Pick, Step, _, Parent, Key), machine_request(Step), capitalised(Key, Capital), part(Step, Parent, Object).
