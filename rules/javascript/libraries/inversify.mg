# InversifyJS: container.bind(token).to(Class). Inside a ContainerModule, bind is a parameter.

container_package("inversify").
passes_itself("inversify").

binding_call(Call) :- container_value(Container, "inversify"), method_call(Call, Container, "bind").
binding_call(Call) :- container_call(Call, "inversify", "rebind").
binding_call(Call) :- callee(Call, /binder, _).
binding_call(Call) :- method_call(Call, /binder, "bind").

property_value(/binder, "bind", /own, /binder) :- want_property(/binder, "bind").

module_callback(Step, Callback) :-
  container_call(Call, "inversify", "ContainerModule"), argument(Call, 0, Callback),
  substep(Step, /module, Call).

callee(Step, Callback, /undefined) :- module_callback(Step, Callback).
padded(Step, 0, /binder) :- module_callback(Step, _).

want_arguments_of(Call) :- binding_call(Call).
result(Call, {/binding: Call}) :- binding_call(Call).

binding_method("to", /class).
binding_method("toConstantValue", /value).
binding_method("toDynamicValue", /factory).
binding_method("toFactory", /factory).
binding_method("toService", /alias).

bound_by(Bind, How, Call) :-
  method_call(Call, {/binding: Bind}, Method), binding_method(Method, How).

want_arguments_of(Call) :- bound_by(_, _, Call).

provider(Token, How, Value) :-
  bound_by(Bind, How, Call),
  argument(Bind, 0, Token), argument(Call, 0, Value).

# A container runs only what it is asked for, so the general treatment is not for its bindings.
passive_member(Method) :- imported_package("inversify"), binding_method(Method, _).
