# Node's EventEmitter: emitter.emit(name, ...) calls what was given to emitter.on(name, listener).

emitter_package(Import) :- :list:member(Import, ["events", "eventemitter2", "eventemitter3"]).
want_from_package(Import) :- emitter_package(Import).

listening_method(Name) :- :list:member(Name, ["on", "once", "addListener"]).

emitter_call(Call, Emitter, Method) :-
  from_package(Callee, Import), emitter_package(Import),
  library_call(Call, Callee, Emitter), member(Callee, _, Method).

listens(Emitter, Name, Listener) :-
  emitter_call(Call, Emitter, Method), listening_method(Method),
  argument(Call, 0, Name), argument(Call, 1, Listener).

emits(Call, Step, Listener) :-
  emitter_call(Call, Emitter, "emit"), argument(Call, 0, Name),
  listens(Emitter, Name, Listener), substep(Step, /emitted, Call).

callee(Step, Listener, /undefined) :- emits(_, Step, Listener).
forwards_arguments(Call, 1, Step, 0) :- emits(Call, Step, _).

has_modelled_caller(Procedure) :-
  emitter_package(Import), imported_package(Import),
  listening_method(Method), call_method(_, Site, _, Method), continuation(Procedure, Site).
