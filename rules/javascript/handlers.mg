# Lambda's Node.js runtime: handler(event, context, callback).

# Bundlers for Lambda find a handler under the default export too.

default_export(Step, fn:string:concat("default.", Export)) :-
  runs_javascript(_),
  handler_export(Step, Export).

want_path(Step, Path) :- default_export(Step, Path).
handler_value(Handler) :- default_export(Step, Path), path_value(Step, Path, Handler).
handler_value(Handler) :- default_export(Step, "default.default"), path_value(Step, "", Handler).

functions(/same, "awslambda.", ["streamifyResponse"]).

context_key("functionName", /name) :- runs_javascript(_).
context_key("invokedFunctionArn", /arn) :- runs_javascript(_).

# The callback is the value /respond.

argument(Call, 2, /respond) :- start(Call), runs_javascript(_).
padded(Call, 3, /undefined) :- start(Call), runs_javascript(_).
result(Call, /undefined) :- callee(Call, /respond, _).

responds_early(Call, /callback) :- callee(Call, /respond, _).
want_arguments_of(Call) :- want_response(_), callee(Call, /respond, _).
response(Value) :- callee(Call, /respond, _), argument(Call, 1, Value).

# Old handlers answer through the context.

context_answer(Call, Key) :-
  method_call(Call, /context, Key), runs_javascript(_),
  :list:member(Key, ["succeed", "done", "fail"]).

responds_early(Call, /context) :- context_answer(Call, _).
response(Value) :- context_answer(Call, "succeed"), argument(Call, 0, Value).
response(Value) :- context_answer(Call, "done"), argument(Call, 1, Value).

drain_key("callbackWaitsForEmptyEventLoop").
want_value(From) :- drain_key(Key), slot(/context, Key, From).
does_not_drain(Actor) :- drain_key(Key), field(/context, Key, /false), subject(Actor).
