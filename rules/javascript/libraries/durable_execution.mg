# Durable functions: context.invoke([step,] function, payload), and steps in a list.

durable_call(Call, Method) :-
  loads_package("@aws/durable-execution-sdk-js"),
  method_call(Call, /context, Method).

durable_call(Call, Method) :-
  loads_package("@aws/durable-execution-sdk-js"), given_call(Call, Method).

# These methods give their function a child context, which is as good as its parent.

runs_in_child(Step, Function) :-
  durable_call(Call, Method), :list:member(Method, ["runInChildContext", "map"]),
  argument(Call, _, Function), is_callback(Function), substep(Step, /child_context, Call).

callee(Step, Function, /undefined) :- runs_in_child(Step, Function).
argument(Step, 0, /context) :- runs_in_child(Step, _).

handed(Steps) :- durable_call(Call, "parallel"), argument(Call, _, Steps), kind(Steps, /array).

# durable_invoke(Call, Index): the function is named at this position.

durable_invoke(Call, 0) :-
  durable_call(Call, "invoke"), argument(Call, 1, Payload), kind(Payload, /object).

durable_invoke(Call, 0) :-
  durable_call(Call, "invoke"),
  site_of(Call, Site), arg_count(Site, Count), Count < 3.

durable_invoke(Call, 1) :-
  durable_call(Call, "invoke"), argument(Call, 1, Name), is_text(Name),
  site_of(Call, Site), arg_count(Site, Count), Count > 2.

uses_resource(Call, /invoke, /function, Name) :-
  durable_invoke(Call, Index), argument(Call, Index, Name).
