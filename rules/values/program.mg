# What an actor starts with: its handler and event, its modules, globals and environment.

analysed(Function) :- handler(Function, _, _).
analysed(Machine) :- machine_body(Machine, _).

# start(Call): the platform's call of the handler. Every context below it contains /handler, which
# tells the handling of a request from the loading of modules.

start([Module, /handler]) :- subject(Function), handler(Function, Module, _).
start([Body, /handler]) :- subject(Machine), machine_body(Machine, Body).

exported_as(fn:list:cons(/export, Call), Module, Export) :- start(Call), subject(Function), handler(Function, Module, Export).
frame([], Module) :- exported_as(_, Module, _).
part(Step, "", Exports) :- exported_as(Step, Module, _), exports(Module, Exports).
wants_part(Step, Export) :- exported_as(Step, _, Export).
handler_value(Handler) :- exported_as(Step, _, Export), part(Step, Export, Handler).

# Bundlers for Lambda find a handler under the default export too.
wants_part(Step, fn:string:concat("default.", Export)) :- exported_as(Step, _, Export).
handler_value(Handler) :- exported_as(Step, _, Export), part(Step, fn:string:concat("default.", Export), Handler).
handler_value(Handler) :- exported_as(Step, _, "default"), part(Step, "", Handler).
handler_value({/function: Body, /in: []}) :- subject(Machine), machine_body(Machine, Body).

calling(Call, Handler, /undefined) :- start(Call), handler_value(Handler).
argument(Call, 0, {/data: /input}) :- start(Call).
argument(Call, 1, /context) :- start(Call).
argument(Call, 2, /respond) :- start(Call).
supplies(Call, 3, /undefined) :- start(Call).

# The handler's second argument knows the function's own name.

own_reference(fn:string:concat("«ref:", Function, "»")) :- subject(Function).
own_name(Name) :- subject(Function), physical(Function, Name).
own_name(Reference) :- subject(Function), !has_physical(Function), own_reference(Reference).
self_key("functionName").
self_key("invokedFunctionArn").
found(/context, "functionName", /own, Name) :- lookup(/context, "functionName"), own_name(Name).
found(/context, "invokedFunctionArn", /own, Arn) :- lookup(/context, "invokedFunctionArn"), own_reference(Arn).
found(/context, Key, /own, {/data: /given}) :- lookup(/context, Key), !self_key(Key).
unread_call(Call) :- sends(Call, /context, _).

yields(Call, /undefined) :- calling(Call, /respond, _).

# response(Value): what the actor answers with.
response(Value) :- start(Call), yields(Call, Value).
response(Value) :- calling(Call, /respond, _), argument(Call, 1, Value).
response(Value) :- sends(Call, /context, "succeed"), argument(Call, 0, Value).
response(Value) :- sends(Call, /context, "done"), argument(Call, 1, Value).

# Modules

imports(Context, Variable, Module) :- frame(Context, Procedure), import(Procedure, Variable, Module).
keying(Specifier) :- value(_, Variable, Specifier), import_candidate(_, Variable, _, _).
imports(Context, Variable, Module) :- value(Context, From, Specifier), import_candidate(Variable, From, Name, Module), key(Specifier, Name).
imports(Context, Variable, Module) :- value(Context, From, Specifier), import_candidate(Variable, From, _, Module), read_key(Specifier, "[]").

frame([], Module) :- imports(_, _, Module).
exports(Module, Value) :- value([], Variable, Value), module(Module, _, Variable).
value(Context, Variable, Value) :- imports(Context, Variable, Module), exports(Module, Value).

# Packages are told apart in libraries/. A bundle may call require under another name.
requires(fn:list:cons(Variable, Context), Import) :- frame(Context, Procedure), import_package(Procedure, Variable, Written), package_of(Written, Import).
requires(Call, Import) :- calling(Call, /require, _), argument(Call, 0, Import), is_text(Import).

# Globals

uses_global(Context, Variable, Name) :- frame(Context, Procedure), global(Procedure, Variable, Name).
global_field(Name, Value) :- value(_, From, Value), global_write(Name, From).
is_assigned(Name) :- global_write(Name, _).

value(Context, Variable, Value) :- uses_global(Context, Variable, Name), global_field(Name, Value).
value(Context, Variable, /undefined) :- uses_global(Context, Variable, Name), is_assigned(Name).
value(Context, Variable, Value) :- uses_global(Context, Variable, Name), builtin_global(Name, Value).
value(Context, Variable, /unknown) :- uses_global(Context, Variable, Name), !is_assigned(Name), !is_builtin_global(Name).

builtin_global("process", /process).
builtin_global("require", /require).
is_builtin_global(Name) :- builtin_global(Name, _).

# The environment. A variable that the function is not given is absent, but keeps its name.

found(/process, "env", /own, /environment) :- lookup(/process, "env").
found(/process, Key, /own, /unknown) :- lookup(/process, Key), Key != "env".
unread_call(Call) :- sends(Call, /process, _).

env_value(Function, Key, Text) :- environment(Function, Key, Text), !overridden(Function, Key).
env_value(Function, Key, Text) :- supplied_environment(Function, Key, Text), !configured(Function, Key).

configured(Function, Key) :- supplied_environment(Function, Key, _), environment(Function, Key, _), !overridden(Function, Key).
overridden(Function, Key) :-
  supplied_environment(Function, Key, _), environment(Function, Key, Text),
  captured(Text, "(«(?:param|env|ssm|export|output|file|unknown):[^»]*»)", Symbol), !provided(Symbol).

has_env(Function, Key) :- env_value(Function, Key, _).

platform_env("AWS_REGION", "«aws:region»").
platform_env("AWS_DEFAULT_REGION", "«aws:region»").
platform_env("AWS_LAMBDA_FUNCTION_VERSION", "$LATEST").
platform_key("AWS_LAMBDA_FUNCTION_NAME").

# Local emulators and test runners set these, so on Lambda their branches do not run.
platform_env(Key, /false) :- :list:member(Key, ["IS_OFFLINE", "IS_LOCAL", "AWS_SAM_LOCAL", "LOCALSTACK_HOSTNAME", "JEST_WORKER_ID", "VITEST"]).
platform_key(Key) :- platform_env(Key, _).

env_read(Function, Key) :- lookup(/environment, Key), subject(Function), !general_key(Key).
env_unset(Function, Key) :-
  env_read(Function, Key), !wrapper_key(Key), !has_env(Function, Key), !platform_key(Key), !hidden_key(Key), !set_in_code(Key).
wrapper_key("value"). wrapper_key("data"). wrapper_key("error"). wrapper_key("success"). # of what a validator returns for it
set_in_code(Key) :- load(Environment, _, "env"), store(Environment, Key, _).
found(/environment, Key, /own, /undefined) :- env_read(Function, Key), set_in_code(Key), !has_env(Function, Key).

found(/environment, Key, /own, Text) :- env_read(Function, Key), env_value(Function, Key, Text).
found(/environment, Key, /own, Text) :- env_read(Function, Key), platform_env(Key, Text), !has_env(Function, Key).
found(/environment, "AWS_LAMBDA_FUNCTION_NAME", /own, Name) :- env_read(_, "AWS_LAMBDA_FUNCTION_NAME"), own_name(Name).
found(/environment, Key, /own, fn:string:concat("«unset:", Key, "»")) :- env_unset(_, Key).
found(/environment, Key, /own, /unknown) :- lookup(/environment, Key), general_key(Key).
