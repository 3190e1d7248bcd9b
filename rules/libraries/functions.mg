# Promises, and call, apply and bind.

# The values that can be called back.
callable_kind(/function).
callable_kind(/bound).
callable_kind(/known).
callable_kind(/resolve).

# promise.then(done, failed)

continues(Call, fn:list:cons(/then, Call), 1) :- behaves(Call, /then).
continues(Call, fn:list:cons(/catch, Call), 2) :- behaves(Call, /then).
continues(Call, fn:list:cons(/catch, Call), 1) :- behaves(Call, /catch).

calling(Step, Callback, /undefined) :- continues(Call, Step, Index), operand(Call, Index, Callback), Callback != /undefined .
argument(fn:list:cons(/then, Call), 0, Value) :- behaves(Call, /then), operand(Call, 0, Value).
supplies(fn:list:cons(/then, Call), 1, /undefined) :- behaves(Call, /then).
supplies(Step, 0, /unknown) :- continues(_, Step, _), :match_cons(Step, Role, _), Role = /catch .
yields(Call, Value) :- continues(Call, Step, _), yields(Step, Value).
yields(Call, Value) :- behaves(Call, /catch), operand(Call, 0, Value).

# Bluebird's spread(done) and bind(object).
continues(Call, fn:list:cons(/spread, Call), 1) :- behaves(Call, /spread).
spreads(fn:list:cons(/spread, Call), 0, Array) :- behaves(Call, /spread), operand(Call, 0, Array).
yields(Call, Value) :- plain_receiver(Call, Value, "bind").

# new Promise(executor). Calling {/resolve: Call, /from: Index} makes that argument the result of Call.

executes(Call, fn:list:cons(/executor, Call)) :- behaves(Call, /promise).
calling(Step, Executor, /undefined) :- executes(Call, Step), operand(Call, 0, Executor).
argument(Step, 0, {/resolve: Call, /from: 0}) :- executes(Call, Step).
supplies(Step, 1, /unknown) :- executes(_, Step).

resolving(Call, Promise, Index) :- calling(Call, Resolve, _), :match_field(Resolve, /resolve, Promise), :match_field(Resolve, /from, Index).
yields(Promise, Value) :- resolving(Call, Promise, Index), argument(Call, Index, Value).
yields(Promise, /undefined) :- resolving(Call, Promise, Index), :match_cons(Call, Site, _), arg_count(Site, Count), Count <= Index.

# promisify(f) is f, with a callback added after the last argument.

promisified(Function) :- behaves(Call, /promisify), operand(Call, 0, Function).
yields(Call, Function) :- behaves(Call, /promisify), operand(Call, 0, Function).
counting(Call) :- promisified(Function), calling(Call, Function, _).
argument(Call, Count, {/resolve: Call, /from: 1}) :- promisified(Function), calling(Call, Function, _), count_of(Call, Count).

# f.call(receiver, ...), f.apply(receiver, array), f.bind(receiver, ...)

function_method(Call, Function, Key) :- sends(Call, Function, Key), function_key(Key), callable_kind(Kind), :match_field(Function, Kind, _).
function_key("call"). function_key("apply"). function_key("bind").

forwards(Call, fn:list:cons(/forwarded, Call), Function, Key) :-
  function_method(Call, Function, Key), Key != "bind".
calling(Step, Function, Receiver) :- forwards(Call, Step, Function, _), argument(Call, 0, Receiver).
argument(Step, fn:minus(Index, 1), Value) :- forwards(Call, Step, _, "call"), argument(Call, Index, Value), Index > 0.
spreads(Step, 0, Array) :- forwards(Call, Step, _, "apply"), argument(Call, 1, Array).
counting(Call) :- forwards(Call, _, _, _).
supplies(Step, fn:minus(Count, 1), /undefined) :- forwards(Call, Step, _, "call"), count_of(Call, Count).
supplies(Step, 0, /undefined) :- forwards(Call, Step, _, "apply"), count_of(Call, 1).
yields(Call, Value) :- forwards(Call, Step, _, _), yields(Step, Value).

calling(fn:list:cons(/forwarded, Call), Function, Receiver) :- behaves(Call, /apply), operand(Call, 0, Function), operand(Call, 1, Receiver).
spreads(fn:list:cons(/forwarded, Call), 0, Array) :- behaves(Call, /apply), operand(Call, 2, Array).
yields(Call, Value) :- behaves(Call, /apply), yields(fn:list:cons(/forwarded, Call), Value).

# binds(Binding, Function, Receiver, Count): the first Count arguments are fixed.
binds(Call, Function, Receiver, fn:minus(Count, 1)) :-
  function_method(Call, Function, "bind"), argument(Call, 0, Receiver), :match_cons(Call, Site, _), arg_count(Site, Count).
binds(Call, Function, /undefined, fn:minus(Count, 1)) :-
  behaves(Call, /partial), operand(Call, 0, Function), :match_cons(Call, Site, _), arg_count(Site, Count).
yields(Call, {/bound: Call}) :- binds(Call, _, _, _).
yields(Call, Library) :- sends(Call, Library, "bind"), :match_field(Library, /library, _).

calls_bound(Call, Binding) :- calling(Call, Bound, _), :match_field(Bound, /bound, Binding).
calling(Call, Function, Receiver) :- calls_bound(Call, Binding), binds(Binding, Function, Receiver, 0).

applies(Call, Step, Binding, Count) :-
  calls_bound(Call, Binding), binds(Binding, _, _, Count), Count > 0, :match_cons(Binding, Site, _),
  Role = {/bound: Site}, fn:list:contains(Call, Role) = /false, Step = fn:list:cons(Role, Call).
calling(Step, Function, Receiver) :- applies(_, Step, Binding, _), binds(Binding, Function, Receiver, _).
argument(Step, fn:minus(Index, 1), Value) :- applies(_, Step, Binding, _), argument(Binding, Index, Value), Index > 0.
argument(Step, fn:plus(Index, Count), Value) :- applies(Call, Step, _, Count), argument(Call, Index, Value).
counting(Call) :- applies(Call, _, _, _).
supplies(Step, fn:plus(Count, Given), /undefined) :- applies(Call, Step, _, Count), count_of(Call, Given).
yields(Call, Value) :- applies(Call, Step, _, _), yields(Step, Value).

yields(Call, /require) :- behaves(Call, /require).

# new TextEncoder().encode(text) is transparent, as JSON is.
yields(Call, /coder) :- behaves(Call, /coder).
yields(Call, Value) :- sends(Call, /coder, _), argument(Call, 0, Value).
