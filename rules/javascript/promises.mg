# Promises. A promise is the value that it settles to, so only its callbacks need rules.

universal_behaviour(/javascript, "then", /then).
universal_behaviour(/javascript, "catch", /catch).
universal_behaviour(/javascript, "finally", /catch).

functions(/promise, "", ["Promise"]).
functions(/same, "Promise.", ["resolve", "all"]).
functions(/settle, "Promise.", ["allSettled"]).
functions(/item, "Promise.", ["race", "any"]).
functions(/promisify, "util.", ["promisify"]).

has_effect(/then).
has_effect(/catch).
has_effect(/promise).

# promise.then(done, failed). The callbacks run whatever the receiver is, and so also where it has
# no value at all, as after a throw.

chaining_site(Procedure, Site, Behaviour) :-
  universal_behaviour(/javascript, Key, Behaviour), has_effect(Behaviour),
  call_method(Procedure, Site, _, Key), in_javascript(Site).

chaining_call(Call, Behaviour) :-
  frame(Context, Procedure), chaining_site(Procedure, Site, Behaviour),
  step(Call, Site, Context).

built_in_call(Call, Behaviour, /undefined) :- chaining_call(Call, Behaviour).

Decl continues(Call, Role, Index)
  descr [doc("The step calls its operand at this position, in a substep with this role."), hook()].

continues(Call, /then, 1) :- behaviour(Call, /then).
continues(Call, /catch, 2) :- behaviour(Call, /then).
continues(Call, /catch, 1) :- behaviour(Call, /catch).

continuing(Call, Role, Step, Callback) :-
  continues(Call, Role, Index), operand(Call, Index, Callback), Callback != /undefined,
  substep(Step, Role, Call).

callee(Step, Callback, /undefined) :- continuing(_, _, Step, Callback).
result(Call, Value) :- continuing(Call, _, Step, _), result(Step, Value).

settled_value(Call, Value) :- chaining_call(Call, _), method_call(Call, Value, _).

argument(Step, 0, Value) :- continuing(Call, /then, Step, _), settled_value(Call, Value).
padded(Step, 1, /undefined) :- continuing(_, /then, Step, _).
padded(Step, 0, /unknown) :- continuing(_, /catch, Step, _).
result(Call, Value) :- chaining_call(Call, /catch), settled_value(Call, Value).

tail_role(/then).
tail_role(/catch).

# new Promise(executor). Calling {/resolve: fn:pair(Call, Index)} makes the argument at that
# position the result of Call.

kind_traits(/resolve, [/callable]).

executes(Call, Step) :- behaviour(Call, /promise), substep(Step, /executor, Call).
callee(Step, Executor, /undefined) :- executes(Call, Step), operand(Call, 0, Executor).
argument(Step, 0, {/resolve: fn:pair(Call, 0)}) :- executes(Call, Step).
padded(Step, 1, /reject) :- executes(_, Step).
result(Call, /undefined) :- callee(Call, /reject, _).
tail_role(/executor).

resolving(Call, Promise, Index) :- callee(Call, {/resolve: fn:pair(Promise, Index)}, _).
want_arguments_of(Call) :- resolving(Call, Promise, _), result_wanted(Promise).
want_value(Site) :- promisified(Function), callee(Call, Function, _), origin(Call, Site, _).
result(Promise, Value) :- resolving(Call, Promise, Index), argument(Call, Index, Value).

result(Promise, /undefined) :-
  resolving(Call, Promise, Index),
  site_of(Call, Site), arg_count(Site, Count), Count <= Index.

# Code that is not known may settle a promise with anything.
result(Promise, /unknown) :- unread_call(Call), argument(Call, _, {/resolve: fn:pair(Promise, _)}).

# promisify(f) is f, with a callback added after the last argument.

promisified(Function) :- behaviour(Call, /promisify), operand(Call, 0, Function).
result(Call, Function) :- behaviour(Call, /promisify), operand(Call, 0, Function).
want_argument_count(Call) :- promisified(Function), callee(Call, Function, _).

argument(Call, Count, {/resolve: fn:pair(Call, 1)}) :-
  promisified(Function), callee(Call, Function, _),
  argument_count(Call, Count).

# Promise.allSettled gives an object for each item.

takes_items(/settle).
makes_array(/settle).
new_item(Call, {/object: Call}) :- behaviour(Call, /settle).
field({/object: Call}, "value", Item) :- behaviour(Call, /settle), item(Call, Item).

# Who waits for what

role_trait(/then, /later_if_dropped).
role_trait(/then, /passes_promise).
role_trait(/catch, /later_if_dropped).
role_trait(/catch, /passes_promise).
role_trait(/catch, /on_error).
role_trait(/executor, /awaited).
role_trait(/executor, /settles_promise).

Decl promise_method(Name, Kind)
  descr [
    doc("The method goes on with its receiver's promise (/link), or waits for a list (/gather)."),
    hook()].

promise_method("then", /link).
promise_method("catch", /link).
promise_method("finally", /link).
promise_method("all", /gather).
promise_method("allSettled", /gather).

promise_site(Site, Receiver, Kind) :-
  promise_method(Name, Kind), call_method(_, Site, Receiver, Name),
  in_javascript(Site).

promise_link(Site, Next) :- promise_site(Next, Site, /link).
promise_link(Site, Next) :- promise_site(Next, _, /gather), arg(Next, 0, Site).

promise_link(Site, Next) :-
  promise_site(Next, _, /gather), arg(Next, 0, Array), store(Array, _, Site).

gives_promise(Site) :- promise_site(Site, _, _), !call_method(_, Site, _, "send").
takes_continuation(Site) :- call_method(_, Site, _, "then"), in_javascript(Site).
drops_results(Site) :- call_method(_, Site, _, "forEach"), in_javascript(Site).
