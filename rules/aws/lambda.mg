# How Lambda starts a function: it loads the handler's module, and calls one of its exports.

analysed(Function) :- handler(Function, _, _).

actor_language(Language) :-
  subject(Function), handler(Function, Module, _), language(Module, Language).

start(Call) :- subject(Function), handler(Function, Module, _), platform_step(Call, Module).

Decl handler_export(Step, Export)
  descr [doc("The step finds the subject's handler at this dotted path of its module's exports.")].

handler_export(Step, Export) :-
  start(Call), substep(Step, /export, Call),
  subject(Function), handler(Function, _, Export).

handler_module(Module) :- subject(Function), handler(Function, Module, _).
loads_module(Module) :- handler_module(Module).
want_exports(Module) :- handler_module(Module).

path_value(Step, "", Exports) :-
  handler_export(Step, _), handler_module(Module), exports(Module, Exports).

want_path(Step, Export) :- handler_export(Step, Export).
handler_value(Handler) :- handler_export(Step, Export), path_value(Step, Export, Handler).

# The handler's second argument, /context, knows the function's own name.

argument(Call, 1, /context) :- start(Call).

Decl own_reference(Symbol)
  descr [doc("The symbol that stands for the subject itself.")].

Decl own_name(Name)
  descr [doc("The subject's name in AWS, or its symbol if the name is generated.")].

own_reference(fn:string:concat("«ref:", Function, "»")) :- subject(Function).
own_name(Name) :- subject(Function), physical(Function, Name).
own_name(Reference) :- subject(Function), !has_physical(Function), own_reference(Reference).

Decl context_key(Key, Meaning)
  descr [doc("The subject's language has the function's /name or /arn under this key."), hook()].

property_value(/context, Key, /own, Name) :-
  want_property(/context, Key), context_key(Key, /name),
  own_name(Name).

property_value(/context, Key, /own, Arn) :-
  want_property(/context, Key), context_key(Key, /arn),
  own_reference(Arn).

property_value(/context, Key, /own, {/data: /given}) :-
  want_property(/context, Key),
  !context_key(Key, _).

# A middleware may have put something there.
property_value(/context, Key, /own, Value) :-
  want_property(/context, Key), !general_key(Key),
  comes_back_as(Key, Value).

unread_call(Call) :- method_call(Call, /context, _).

# What the checks and `trace` need to know of the handler

Decl handler_procedure(Actor, Procedure)
  descr [doc("The actor's handler can be this procedure."), summary()].

handler_procedure(Actor, Procedure) :-
  handler_value(Handler), made_at(Handler, /function, Procedure, _),
  subject(Actor).

Decl handler_found(Function)
  descr [doc("The handler's export has a value, if only one that is not known."), summary()].

handler_found(Function) :- handler_value(Value), Value != /undefined, subject(Function).

Decl handler_absent(Function)
  descr [doc("The handler's export can be missing."), summary()].

handler_absent(Function) :- handler_value(/undefined), subject(Function).

Decl runs_file(Actor, File)
  descr [doc("The actor loads this module."), summary()].

runs_file(Actor, File) :- loads_module(Module), module(Module, File, _), subject(Actor).

Decl responds_early(Call, Way)
  descr [
    doc("The step answers other than by returning: through a /callback, or through the /context,",
        "which also ends the run."),
    hook()].

Decl responds_by(Actor, Call, Way)
  descr [doc("The rows of responds_early, for each actor."), summary()].

want_stack(Call) :- responds_early(Call, _).
responds_by(Actor, Call, Way) :- responds_early(Call, Way), !skipped(Call), subject(Actor).

Decl does_not_drain(Actor)
  descr [doc("After a callback, Lambda is told not to wait for what is left."), summary(), hook()].
