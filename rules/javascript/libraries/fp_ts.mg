# pipe(value, first, second) of fp-ts, Effect and Remeda passes a value through functions in turn.

piping_package(Import) :-
  :list:member(Import, ["fp-ts", "fp-ts/function", "effect", "remeda"]).

modelled(Import, "pipe") :- piping_package(Import).
pipe_call(Call) :- modelled_call(Call, Import, "pipe"), piping_package(Import).

piping(Call, Index, Step) :-
  pipe_call(Call), argument(Call, Index, _), Index > 0,
  substep(Step, {/piped: Index}, Call).

piped(Call, 0, Value) :- pipe_call(Call), argument(Call, 0, Value).
piped(Call, Index, Value) :- piping(Call, Index, Step), result(Step, Value).

want_value(Site) :- pipe_call(Call), origin(Call, Site, _).
callee(Step, Function, /undefined) :- piping(Call, Index, Step), argument(Call, Index, Function).
argument(Step, 0, Value) :- piping(Call, Index, Step), piped(Call, fn:minus(Index, 1), Value).

result(Call, Value) :-
  piped(Call, Index, Value),
  site_of(Call, Site), arg_count(Site, fn:plus(Index, 1)).
