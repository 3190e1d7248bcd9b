# f.call(receiver, ...), f.apply(receiver, array) and f.bind(receiver, ...)

universal_behaviour(/javascript, "bind", /bind).
functions(/apply, "Reflect.", ["apply"]).
has_effect(/apply).

function_method(Call, Function, Key) :-
  :list:member(Key, ["call", "apply"]),
  method_call(Call, Function, Key), has_trait(Function, /callable), runs_javascript(_).

forwards(Call, Step, Function, Key) :-
  function_method(Call, Function, Key),
  substep(Step, /forwarded, Call).

want_arguments_of(Call) :- forwards(Call, _, _, _).
callee(Step, Function, Receiver) :- forwards(Call, Step, Function, _), argument(Call, 0, Receiver).
forwards_arguments(Call, 1, Step, 0) :- forwards(Call, Step, _, "call").
spread(Step, 0, Array) :- forwards(Call, Step, _, "apply"), argument(Call, 1, Array).

padded(Step, 0, /undefined) :-
  forwards(Call, Step, _, "apply"),
  site_of(Call, Site), arg_count(Site, 1), !spread_arg(Site, _, _).

reflects(Call, Step) :- behaviour(Call, /apply), substep(Step, /forwarded, Call).

callee(Step, Function, Receiver) :-
  reflects(Call, Step),
  operand(Call, 0, Function), operand(Call, 1, Receiver).

spread(Step, 0, Array) :- reflects(Call, Step), operand(Call, 2, Array).

result(Call, Value) :- result(Step, Value), substep(Step, /forwarded, Call).
tail_role(/forwarded).
role_trait(/forwarded, /passes_promise).

binds(Call, Function, Receiver, fn:minus(Count, 1)) :-
  built_in_call(Call, /bind, Function), has_trait(Function, /callable),
  argument(Call, 0, Receiver), site_of(Call, Site), arg_count(Site, Count).

# Binding anything else, such as a library's function or one of Bluebird's promises, changes
# nothing.
result(Call, Value) :- built_in_call(Call, /bind, Value), has_trait(Value, /plain).
result(Call, Library) :- built_in_call(Call, /bind, Library), kind(Library, /library).
