# The application's own decorators, which are called when their class is defined.
#
# A method's decorator may put another function in its place. A standard one takes the method and
# returns the new one. One for TypeScript's experimentalDecorators takes the prototype, the name and
# a descriptor, whose value it replaces. The method stays as well, since the new one calls it.

want_value(Variable) :-
  reached(Procedure), closure(Procedure, Class, _), decorator(Class, _, Variable).

own_decorator(Step, Decorator, Owner, Slot, Context) :-
  value(Context, Variable, Decorator), decorator(Owner, Slot, Variable), kind(Decorator, /function),
  step(Applied, Owner, Context), substep(Step, {/decorator: Variable}, Applied).

want_value(Owner) :- own_decorator(_, _, Owner, _, _).
callee(Step, Decorator, /undefined) :- own_decorator(Step, Decorator, _, _, _).

decorates(Step, Class, Slot) :-
  own_decorator(Step, _, Owner, Slot, Context), value(Context, Owner, Class).

argument(Step, 0, Class) :- decorates(Step, Class, "").

# The method is on the prototype, or on the class if it is static.

want_property(Class, "prototype") :- decorates(_, Class, _).
decorated_holder(Step, Class, Key) :- decorates(Step, Class, Key), Key != "".

decorated_holder(Step, Prototype, Key) :-
  decorates(Step, Class, Key), Key != "", field(Class, "prototype", Prototype).

want_property(Holder, Key) :- decorated_holder(_, Holder, Key).

decorated_method(Step, Holder, Key, Method) :-
  decorated_holder(Step, Holder, Key), field(Holder, Key, Method),
  made_at(Method, /function, Procedure, _), procedure(Procedure, _, Key).

takes_descriptor(Step) :-
  own_decorator(Step, _, _, _, _), invokes(Step, Procedure, _), param(Procedure, 2, _).

argument(Step, 0, Method) :-
  decorated_method(Step, _, _, Method), invokes(Step, Procedure, _), !param(Procedure, 2, _).

argument(Step, 0, Holder) :- decorated_method(Step, Holder, _, _), takes_descriptor(Step).
argument(Step, 1, Key) :- decorated_method(Step, _, Key, _).
argument(Step, 2, {/object: Step}) :- takes_descriptor(Step).
field({/object: Step}, "value", Method) :- decorated_method(Step, _, _, Method).

replacement(Step, {/object: Step}) :- takes_descriptor(Step).
replacement(Step, Descriptor) :- takes_descriptor(Step), result(Step, Descriptor).
want_property(Descriptor, "value") :- replacement(_, Descriptor).

field(Holder, Key, Function) :-
  decorated_method(Step, Holder, Key, _), replacement(Step, Descriptor),
  field(Descriptor, "value", Function), has_trait(Function, /callable).

field(Holder, Key, Function) :-
  decorated_method(Step, Holder, Key, _), result(Step, Function), has_trait(Function, /callable).

# A decorated method that is called without its object has been bound to it, as @autobind does.

decorated_key(Procedure, Key) :- decorator(Class, Key, _), Key != "", closure(_, Class, Procedure).

bound_method(Method, Instance) :-
  decorated_key(Procedure, Key), instance(_, Class, Instance),
  made_at(Class, /function, Procedure, _),
  property_value(Instance, Key, /own, Method), kind(Method, /function).

callee(Call, Method, Instance) :-
  bound_method(Method, Instance), callee(Call, Method, Receiver),
  kind(Receiver, Kind), Kind != /instance .
