# Libraries that hand values from one of the application's functions to the next.

# flow(first, second) and compose(second, first). stage(Chain, Index, Function)

chain_length(Call, Count) :- behaves(Call, Behaviour), :list:member(Behaviour, [/pipe, /compose]), :match_cons(Call, Site, _), arg_count(Site, Count).
stage(Call, Index, Function) :- behaves(Call, /pipe), operand(Call, Index, Function).
stage(Call, fn:minus(Count, Index, 1), Function) :- behaves(Call, /compose), chain_length(Call, Count), operand(Call, Index, Function).
yields(Call, {/bound: Call}) :- chain_length(Call, _).

stage_call(Call, Chain, Index, Step, Function) :-
  calls_bound(Call, Chain), stage(Chain, Index, Function), :match_cons(Chain, Site, _),
  Role = {/chain: Site, /stage: Index}, fn:list:contains(Call, Role) = /false, Step = fn:list:cons(Role, Call).
calling(Step, Function, /undefined) :- stage_call(_, _, _, Step, Function).
argument(Step, Index, Value) :- stage_call(Call, _, 0, Step, _), argument(Call, Index, Value).
argument(Next, 0, Value) :- stage_call(Call, Chain, Index, Step, _), stage_call(Call, Chain, fn:plus(Index, 1), Next, _), yields(Step, Value).
yields(Call, Value) :- stage_call(Call, Chain, Index, Step, _), chain_length(Chain, fn:plus(Index, 1)), yields(Step, Value).
is_callback({/bound: Call}) :- chain_length(Call, _).

# pipe(value, first, second) starts with a value.

modelled(Import, "pipe") :- :list:member(Import, ["fp-ts/function", "fp-ts/lib/function", "effect", "remeda"]).
piping(Call, Index, fn:list:cons({/piped: Index}, Call)) :- modelled_call(Call, _, "pipe"), argument(Call, Index, _), Index > 0.
piped(Call, 0, Value) :- modelled_call(Call, _, "pipe"), argument(Call, 0, Value).
piped(Call, Index, Value) :- piping(Call, Index, Step), yields(Step, Value).
calling(Step, Function, /undefined) :- piping(Call, Index, Step), argument(Call, Index, Function).
argument(Step, 0, Value) :- piping(Call, Index, Step), piped(Call, fn:minus(Index, 1), Value).
yields(Call, Value) :- piped(Call, Index, Value), :match_cons(Call, Site, _), arg_count(Site, fn:plus(Index, 1)).

# emitter.emit(name, ...) calls what was given to emitter.on(name, listener).

listening_method("on"). listening_method("once"). listening_method("addListener").
listens(Emitter, Name, Listener) :-
  library_call(Call, _, Emitter), sends(Call, Emitter, Method), listening_method(Method), argument(Call, 0, Name), argument(Call, 1, Listener).
emits(Call, fn:list:cons(/emitted, Call), Listener) :- listens(Emitter, Name, Listener), sends(Call, Emitter, "emit"), argument(Call, 0, Name).
calling(Step, Listener, /undefined) :- emits(_, Step, Listener).
argument(Step, fn:minus(Index, 1), Value) :- emits(Call, Step, _), argument(Call, Index, Value), Index > 0.

# async.waterfall([first, second], done): each task's last parameter passes values to the next task.

waterfall_task(Call, Index, Task) :- behaves(Call, /waterfall), operand(Call, 0, Tasks), field(Tasks, Key, Task), index_key(Index, Key).
waterfall_task(Call, -1, Task) :- behaves(Call, /waterfall), operand(Call, 0, Tasks), field(Tasks, "[]", Task).
waterfall_task(Call, -1, Done) :- behaves(Call, /waterfall), operand(Call, 1, Done).
calling(fn:list:cons({/task: Index}, Call), Task, /undefined) :- waterfall_task(Call, Index, Task).
supplies(fn:list:cons({/task: -1}, Call), 0, /unknown) :- waterfall_task(Call, -1, _).

argument(fn:list:cons({/task: Index}, Call), Last, {/bound: fn:list:cons({/task: fn:plus(Index, 1)}, Call)}) :-
  waterfall_task(Call, Index, Task), Index >= 0, :match_field(Task, /function, Procedure), param(Procedure, Last, _), !has_param(Procedure, fn:plus(Last, 1)).
has_param(Procedure, Index) :- param(Procedure, Index, _).
passes_on(Call, Next) :- calls_bound(Call, Next), :match_cons(Next, Role, _), :match_field(Role, /task, _).
argument(Next, fn:minus(Index, 1), Value) :- passes_on(Call, Next), argument(Call, Index, Value), Index > 0.
argument(Next, 0, /unknown) :- runs_unread(Bound), :match_field(Bound, /bound, Next), :match_cons(Next, Role, _), :match_field(Role, /task, _).
runs_unread(Bound) :- unread_call(Call), argument(Call, _, Bound), :match_field(Bound, /bound, _), :match_cons(Call, Site, _), !logs(Site).
runs_unread(Bound) :- active_call(Call), argument(Call, _, Bound), :match_field(Bound, /bound, _).

# Q.ninvoke(object, "method", ...)

modelled("q", Name) :- :list:member(Name, ["ninvoke", "nsend", "invoke"]).
named_invocation(Call, fn:list:cons(/invoked, Call)) :- modelled_call(Call, "q", Name), Name != "".
sends(Step, Object, Method) :- named_invocation(Call, Step), argument(Call, 0, Object), argument(Call, 1, Method), is_text(Method).
argument(Step, fn:minus(Index, 2), Value) :- named_invocation(Call, Step), argument(Call, Index, Value), Index > 1.
