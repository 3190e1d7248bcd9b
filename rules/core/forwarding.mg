# Calls that are passed on to another function, as by a bound function or a pipeline.

Decl forwards_arguments(Call, Skipped, Step, Start)
  descr [
    doc("The step passes the call's arguments, but for the first Skipped, from position Start on."),
    hook()].

want_arguments_of(Call) :- forwards_arguments(Call, _, _, _).

argument(Step, fn:plus(fn:minus(Index, Skipped), Start), Value) :-
  forwards_arguments(Call, Skipped, Step, Start),
  argument(Call, Index, Value), Index >= Skipped.

unordered_argument(Step, Start, Value) :-
  forwards_arguments(Call, _, Step, Start),
  unordered_argument(Call, _, Value).

want_argument_count(Call) :- forwards_arguments(Call, _, _, _).

padded(Step, fn:plus(fn:minus(Count, Skipped), Start), /undefined) :-
  forwards_arguments(Call, Skipped, Step, Start),
  argument_count(Call, Count), Count >= Skipped.

# Binding a function to a receiver and to its first arguments

Decl binds(Binding, Function, Receiver, Count)
  descr [
    doc("The step makes a function that calls Function on Receiver. The step's arguments from",
        "position 1 on are the first Count arguments of each such call."),
    hook()].

binds(Call, Function, /undefined, fn:minus(Count, 1)) :-
  behaviour(Call, /partial), operand(Call, 0, Function),
  site_of(Call, Site), arg_count(Site, Count).

result(Call, {/bound: Call}) :- binds(Call, _, _, _).
is_callback({/bound: Call}) :- binds(Call, _, _, _).

Decl calls_bound(Call, Binding)
  descr [doc("The call is of the function that the step Binding made.")].

calls_bound(Call, Binding) :- callee(Call, {/bound: Binding}, _).

callee(Call, Function, Receiver) :-
  calls_bound(Call, Binding), binds(Binding, Function, Receiver, 0).

# A function may be bound to itself in a loop, so each binding is applied only once to a call.
applies(Call, Step, Binding, Count) :-
  calls_bound(Call, Binding), binds(Binding, _, _, Count), Count > 0,
  site_of(Binding, Site), Role = {/bound: Site},
  is_not_under(Call, Role), substep(Step, Role, Call).

callee(Step, Function, Receiver) :-
  applies(_, Step, Binding, _), binds(Binding, Function, Receiver, _).

argument(Step, fn:minus(Index, 1), Value) :-
  applies(_, Step, Binding, _),
  argument(Binding, Index, Value), Index > 0.

forwards_arguments(Call, 0, Step, Count) :- applies(Call, Step, _, Count).
result(Call, Value) :- applies(Call, Step, _, _), result(Step, Value).
tail_role(/bound).

# Pipelines: pipe(first, second) and compose(second, first) make a function that passes the result
# of each stage to the next.

chain_length(Call, Count) :-
  behaviour(Call, Behaviour), :list:member(Behaviour, [/pipe, /compose]),
  site_of(Call, Site), arg_count(Site, Count).

stage(Call, Index, Function) :- behaviour(Call, /pipe), operand(Call, Index, Function).

stage(Call, fn:minus(Count, Index, 1), Function) :-
  behaviour(Call, /compose), chain_length(Call, Count),
  operand(Call, Index, Function).

result(Call, {/bound: Call}) :- chain_length(Call, _).
is_callback({/bound: Call}) :- chain_length(Call, _).

stage_call(Call, Chain, Index, Step, Function) :-
  calls_bound(Call, Chain), stage(Chain, Index, Function),
  site_of(Chain, Site), Role = {/stage: fn:pair(Site, Index)},
  is_not_under(Call, Role), substep(Step, Role, Call).

callee(Step, Function, /undefined) :- stage_call(_, _, _, Step, Function).
forwards_arguments(Call, 0, Step, 0) :- stage_call(Call, _, 0, Step, _).
want_value(Site) :- stage_call(Call, _, _, _, _), origin(Call, Site, _).

argument(Next, 0, Value) :-
  stage_call(Call, Chain, Index, Step, _), stage_call(Call, Chain, fn:plus(Index, 1), Next, _),
  result(Step, Value).

result(Call, Value) :-
  stage_call(Call, Chain, Index, Step, _), chain_length(Chain, fn:plus(Index, 1)),
  result(Step, Value).
