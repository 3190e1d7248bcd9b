# The environment that a function starts with: what its configuration gives it, what --env supplies
# where the configuration does not know, and what Lambda itself sets.

Decl function_variable(Function, Key, Text)
  descr [doc("The function is given this variable, by its configuration or by --env.")].

environment_value(Key, Text) :- subject(Function), function_variable(Function, Key, Text).

function_variable(Function, Key, Text) :-
  environment(Function, Key, Text), !overridden(Function, Key).

function_variable(Function, Key, Text) :-
  supplied_environment(Function, Key, Text),
  !configured(Function, Key).

configured(Function, Key) :-
  supplied_environment(Function, Key, _),
  environment(Function, Key, _), !overridden(Function, Key).

overridden(Function, Key) :-
  supplied_environment(Function, Key, _), environment(Function, Key, Text),
  captured(Text, "(«(?:param|env|ssm|export|output|file|unknown):[^»]*»)", Symbol),
  !provided(Symbol).

Decl platform_variable(Key, Value)
  descr [
    doc("On Lambda this variable has this value, unless a function is given another."),
    hook()].

platform_variable("AWS_REGION", "«aws:region»").
platform_variable("AWS_DEFAULT_REGION", "«aws:region»").
platform_variable("AWS_LAMBDA_FUNCTION_VERSION", "$LATEST").

# Local emulators set these, so on Lambda their branches do not run.
platform_variable(Key, /false) :-
  :list:member(Key, ["IS_OFFLINE", "IS_LOCAL", "AWS_SAM_LOCAL", "LOCALSTACK_HOSTNAME"]).

environment_value(Key, Value) :-
  subject(Function), platform_variable(Key, Value),
  !function_variable(Function, Key, _).

environment_value("AWS_LAMBDA_FUNCTION_NAME", Name) :- own_name(Name).

Decl fills_environment(Actor)
  descr [
    doc("The actor's code or a library sets variables that are not known."),
    summary(), hook()].

fills_environment(Actor) :- set_in_code("[]"), subject(Actor).
fills_environment(Actor) :- parent(/environment, _), subject(Actor).

# Which variables a function reads matters to the checks only if a parameter may switch it off.

Decl off_value(Actor, Value)
  descr [doc("A parameter of the actor's stack has this value, which is empty or false.")].

off_value(Actor, Value) :-
  parameter(Stack, _, Value), :list:member(Value, ["", "false"]),
  resource(Actor, _, _, Stack).

Decl reads_variable(Actor, Key)
  descr [
    doc("The actor reads this variable, [] for one that is not known, or /unset for one that it",
        "is not given."),
    summary()].

reads_variable(Actor, Key) :- want_property(/environment, Key), subject(Actor), off_value(Actor, _).
reads_variable(Actor, /unset) :- unset_variable(Actor, _), off_value(Actor, _).
