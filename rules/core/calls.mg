# What each call calls. Any call may turn out to be a request to AWS, so this is where demand
# begins: the callee or the receiver of every call in a procedure that runs is wanted.

Decl callee(Call, Callee, Receiver)
  descr [doc("The step calls this value, on this receiver or on /undefined."), hook()].

Decl pure_site(Site)
  descr [doc("The call at this site certainly has no effect but its result."), hook()].

Decl live_site(Site)
  descr [
    doc("The call at this site can matter: it may have an effect, or its result is wanted."),
    hook()].

live_site(Site) :- reached(Procedure), call(Procedure, Site, _), !pure_site(Site).
live_site(Site) :- reached(Procedure), call_method(Procedure, Site, _, _), !pure_site(Site).
live_site(Site) :- reached(Procedure), construct(Procedure, Site, _), !pure_site(Site).
live_site(Site) :- want_value(Site), pure_site(Site).

want_value(Variable) :- live_site(Site), call(_, Site, Variable).

callee(Call, Callee, /undefined) :-
  value(Context, Variable, Callee), call(_, Site, Variable), live_site(Site),
  step(Call, Site, Context).

want_value(Variable) :- reached(Procedure), call_on(Procedure, _, Variable, _).
want_value(This) :- reached(Procedure), call_on(Procedure, _, _, This).

callee(Call, Callee, Receiver) :-
  value(Context, Variable, Callee), call_on(_, Site, Variable, This),
  value(Context, This, Receiver),
  step(Call, Site, Context).

result(Call, /undefined) :- callee(Call, /undefined, _).

# Methods

Decl method_call(Call, Receiver, Key)
  descr [doc("The step calls the method with this name on this receiver."), hook()].

want_value(Variable) :- live_site(Site), call_method(_, Site, Variable, _).

method_call(Call, Receiver, Key) :-
  value(Context, Variable, Receiver), call_method(_, Site, Variable, Key), live_site(Site),
  step(Call, Site, Context).

Decl computed_call(Call, Receiver, KeyValue)
  descr [doc("The step calls a method whose name is this value.")].

want_value(Variable) :- reached(Procedure), call_computed(Procedure, _, Variable, _).
want_value(Index) :- reached(Procedure), call_computed(Procedure, _, _, Index).

computed_call(Call, Receiver, KeyValue) :-
  value(Context, Variable, Receiver), call_computed(_, Site, Variable, Index),
  value(Context, Index, KeyValue),
  step(Call, Site, Context).

want_key(KeyValue) :- computed_call(_, _, KeyValue).

method_call(Call, Receiver, Key) :-
  computed_call(Call, Receiver, KeyValue), kind(Receiver, Kind),
  Kind != /instance, Kind != /object, read_key(KeyValue, Key).

computed_read(Read, Object, KeyValue) :-
  computed_call(Call, Object, KeyValue), kind(Object, Kind),
  :list:member(Kind, [/instance, /object]),
  substep(Read, {/method_of: Object}, Call).

# A method is a property of the receiver, unless it is one of the language's own. Each receiver is
# looked up apart, so that a method runs only on the objects that have it.

Decl method_lookup(Call, Receiver, Key)
  descr [doc("The callee of the step is this property of the receiver.")].

method_lookup(Call, Receiver, Key) :-
  method_call(Call, Receiver, Key),
  has_trait(Receiver, /own_methods).

method_lookup(Call, Receiver, Key) :-
  method_call(Call, Receiver, Key), has_trait(Receiver, /foreign),
  actor_language(Language), !universal_behaviour(Language, Key, _).

method_lookup(Call, Receiver, Key) :-
  method_call(Call, Receiver, Key), kind(Receiver, /data),
  actor_language(Language), !built_in_method(Language, Key).

method_lookup(Call, Array, Key) :-
  method_call(Call, Array, Key), kind(Array, /array),
  item_key(Key).

property_read(Read, Receiver, Key) :-
  method_lookup(Call, Receiver, Key),
  substep(Read, {/method_of: Receiver}, Call).

callee(Call, Callee, Receiver) :-
  result(Read, Callee),
  substep(Read, {/method_of: Receiver}, Call).

# Any other method of a string, a collection or a constant is not known.

unread_call(Call) :-
  method_call(Call, Receiver, Key), has_trait(Receiver, /plain), Receiver != /undefined,
  actor_language(Language), !built_in_method(Language, Key), !item_key(Key).

unread_call(Call) :- method_call(Call, /unknown, "[]").

result(Call, /undefined) :-
  method_call(Call, /undefined, Key),
  actor_language(Language), !built_in_method(Language, Key).

# Making an instance of a class

Decl constructs(Call, Class)
  descr [doc("The step makes an instance of this value."), hook()].

Decl instance(Call, Class, Instance)
  descr [doc("The step makes this instance of one of the application's classes.")].

want_value(Variable) :- live_site(Site), construct(_, Site, Variable).

constructs(Call, Class) :-
  value(Context, Variable, Class), construct(_, Site, Variable), live_site(Site),
  step(Call, Site, Context).

instance(Call, Class, {/instance: Made}) :-
  constructs(Call, Class), made_at(Class, /function, Procedure, _),
  called_context(Made, Procedure, Call).

result(Call, Instance) :- instance(Call, _, Instance).
callee(Call, Class, Instance) :- instance(Call, Class, Instance).

callee(Call, Class, /undefined) :-
  constructs(Call, Class),
  lacks_trait(Class, /own_methods), Class != /undefined .

# Returning. A procedure's result is wanted if that of a call to it is.

Decl want_result(Procedure)
  descr [doc("What the procedure returns can matter."), hook()].

Decl site_target(Site, Procedure)
  descr [doc("The call at this site of the source runs this procedure.")].

site_target(Site, Procedure) :-
  invokes(Call, Procedure, _),
  site_of(Call, Site), type_of(Site, /number).

want_result(Procedure) :- site_target(Site, Procedure), want_value(Site).

Decl tail_role(Role)
  descr [
    doc("What a substep in this role returns matters only as far as its origin's result does."),
    hook()].

tail_target(Site, Procedure) :-
  invokes(Call, Procedure, _), role_of_step(Call, Role), tail_role(Role),
  origin(Call, Site, _).

want_result(Procedure) :- tail_target(Site, Procedure), want_value(Site).

Decl result_wanted(Call)
  descr [doc("The step is a call of the source, and its result is wanted."), inline()].

result_wanted(Call) :- site_of(Call, Site), want_value(Site).

want_result(Procedure) :-
  invokes(Call, Procedure, _), role_of_step(Call, Role),
  Role != /number, !tail_role(Role).

want_value(Variable) :- want_result(Procedure), return(Procedure, Variable).

Decl returns(Context, Procedure, Value)
  descr [doc("In this context, the procedure can return this value.")].

returns(Context, Procedure, Value) :- value(Context, Variable, Value), return(Procedure, Variable).

Decl gives_back(Call, Procedure, Value)
  descr [
    doc("The procedure returns this value to the step. For run-time data, see also proxies.mg."),
    inline()].

gives_back(Call, Procedure, Value) :-
  enters(Call, Context, Procedure), returns(Context, Procedure, Value),
  kind(Value, Kind), Kind != /data .

result(Call, Value) :-
  gives_back(Call, _, Value), !refined(/frugal),
  site_of(Call, Site), !dispatches(Site).

Decl dispatches(Site)
  descr [
    doc("The call at this site is of a function that code has chosen, such as a list's item.")].

dispatches(Site) :- call_computed(_, Site, _, _).
dispatches(Site) :- call(_, Site, Callee), !names_code(Callee).
dispatches(Site) :- call(_, Site, Callee), load(Callee, _, "[]").

result(Call, Data) :-
  own_context(Call, Context, Procedure),
  returns(Context, Procedure, Data), kind(Data, /data).
