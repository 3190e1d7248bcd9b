# The one general treatment of libraries, which are not read.
#
# 1. A wrapper stands for what it wraps: the result of a call is also its first argument.
# 2. A function that is handed to a library may be called. If the handler hands it over, it runs at
#    once. If top-level code does, it runs when the handler uses a library object that holds it. So
#    two handlers that are wrapped in one file stay apart, and a web server runs all its routes.

Decl library_call(Call, Callee, Receiver)
  descr [doc("The step calls something that a library made.")].

library_call(Call, Callee, Receiver) :- callee(Call, Callee, Receiver), kind(Callee, /library).
result(Call, {/library: Call}) :- library_call(Call, _, _).

Decl passive_member(Key)
  descr [doc("A package in use has a function of this name that neither wraps nor runs."), hook()].

Decl active_call(Call)
  descr [doc("A call of a library to which the general treatment applies.")].

active_call(Call) :- library_call(Call, Callee, _), member(Callee, _, Key), !passive_member(Key).
active_call(Call) :- library_call(Call, {/library: Made}, _), library_call(Made, _, _).
active_call(Call) :- library_call(Call, {/library: Import}, _), is_text(Import).

Decl handling_call(Call)
  descr [doc("An active call that is made while a request is handled.")].

handling_call(Call) :- active_call(Call), in_handler(Call).

Decl is_callback(Value)
  descr [doc("The value is a function that a library may call. A class is not."), hook()].

Decl plain_function(Value)
  descr [doc("The value is one of the application's functions, and not a class."), inline()].

plain_function(Value) :- made_at(Value, /function, Procedure, _), !procedure(Procedure, /class, _).

is_callback(Function) :- argument(_, _, Function), plain_function(Function).
is_callback(Function) :- handed(Function), plain_function(Function).

# Wrappers

result(Call, Value) :- active_call(Call), argument(Call, 0, Value), has_trait(Value, /wrappable).
result(Call, Library) :- active_call(Call), argument(Call, 0, Library), access_path(Library, _, _).

Decl wraps_result(Site)
  descr [doc("The library call at this site returns its outcome inside another object."), hook()].

result(Call, /environment) :-
  active_call(Call), argument(Call, _, /environment),
  site_of(Call, Site), !wraps_result(Site).

# wraps(Call, Function): the result is the function, also after wrapper.use(a).use(b).

wraps(Call, Function) :-
  active_call(Call), argument(Call, 0, Function), is_callback(Function),
  site_of(Call, Site), !may_iterate(Site).

may_iterate(Site) :-
  method_behaviour(_, Key, Behaviour), iterates(Behaviour, _),
  call_method(_, Site, _, Key).

wraps(Call, Function) :- library_call(Call, _, {/library: Made}), wraps(Made, Function).
result(Call, Function) :- wraps(Call, Function).

# holds(Holder, Value): using the holder may use the value.

holds({/library: Call}, Value) :-
  active_call(Call),
  argument(Call, _, Value), has_trait(Value, /holdable).

holds({/library: Call}, Function) :-
  active_call(Call), while_loading(Call),
  argument(Call, Index, Function), Index > 0, is_callback(Function).

holds({/library: Call}, Receiver) :- library_call(Call, _, Receiver), kind(Receiver, /library).
holds({/library: Call}, Callee) :- library_call(Call, Callee, /undefined).

Decl detached_member(Key)
  descr [doc("A package in use has a member of this name that does not run its owner."), hook()].

holds(Member, Base) :- member(Member, Base, Key), kind(Member, /library), !detached_member(Key).
holds(Member, Function) :- member(Member, {/library: Made}, _), wraps(Made, Function).

# A statement such as router.route(path).get(handler) registers with the object that it starts from.
# A call counts as a statement too if its result is returned to a caller that does nothing with it.

want_statement(Call) :- active_call(Call), while_loading(Call).

returned_to(Call, Caller) :-
  want_statement(Call), step(Call, Site, Context), result_use(Site, /returned),
  called_context(Context, _, Caller).

want_statement(Caller) :- returned_to(_, Caller).

is_statement(Call) :-
  want_statement(Call),
  site_of(Call, Site), result_use(Site, Usage), Usage != /returned .

is_statement(Visit) :- want_statement(Visit), role_of_step(Visit, /item).
is_statement(Shared) :- want_statement(Shared), role_of_step(Shared, Role), shared_role(Role).
is_statement(Call) :- returned_to(Call, Caller), is_statement(Caller).
is_statement(Call) :- handling_call(Call), site_of(Call, Site), result_use(Site, /discarded).

registers({/library: Call}) :- active_call(Call), is_statement(Call).

starts_from(Value, Owner) :-
  registers(Value), Value = {/library: Call},
  library_call(Call, _, Owner), Owner != /undefined .

starts_from(Value, Owner) :- registers(Value), member(Value, Owner, _).

keeps(Owner, Value) :-
  starts_from(Value, Owner), Owner = {/library: Made}, type_of(Made, /compound).

keeps(Owner, Value) :- starts_from(Value, Owner), kind(Owner, /instance).
registers(Owner) :- keeps(Owner, _).
holds(Owner, Value) :- keeps(Owner, Value).

holds(Owner, Function) :-
  keeps(Owner, {/library: Call}),
  argument(Call, 0, Function), wraps(Call, Function).

# An object that is made with functions and then dropped can only have entered its package's own
# registry, as a metric does.

made_and_dropped(Call) :-
  active_call(Call), while_loading(Call), site_of(Call, Site),
  construct(_, Site, _), result_use(Site, /discarded).

want_package({/library: Call}) :- made_and_dropped(Call).

holds({/library: Import}, {/library: Call}) :-
  made_and_dropped(Call), package_behind({/library: Call}, Import).

# What the handler gets a library to work with

Decl uses_object(Holder)
  descr [doc("The handler uses this library object, or this object that a library was handed.")].

Decl handed(Value)
  descr [doc("A library object that the handler uses holds this value."), hook()].

uses_object({/library: Call}) :- handling_call(Call).
uses_object(Callee) :- library_call(Call, Callee, _), in_handler(Call).

uses_object(Receiver) :-
  handling_call(Call),
  library_call(Call, _, Receiver), Receiver != /undefined .

uses_object(Value) :- handed(Value).
handed(Value) :- uses_object(Holder), holds(Holder, Value).

want_code_fields(Object) :- handed(Object), has_trait(Object, /literal).

written_for(Object, Context) :-
  handling_call(Call), origin(Call, _, Context), argument(Call, _, Object),
  kind(Object, Kind), kind_trait(Kind, /literal), made_at(Object, Kind, _, Context).

written_for(Inner, Context) :-
  written_for(Object, Context), field(Object, _, Inner),
  kind(Inner, Kind), kind_trait(Kind, /literal), made_at(Inner, Kind, _, Context).

is_setting(Object) :- written_for(Object, _).

handed(Value) :-
  handed(Object), has_trait(Object, /literal),
  field(Object, _, Value), type_of(Value, /compound), kind(Value, Kind),
  Kind != /data, !kind_trait(Kind, /built).

handed(Source) :- handed(Object), spread_into(Object, Source).

# Running a function for a library. What it is passed is {/data: /given}. The role /assumed marks a
# run that may only repeat one whose arguments are known, as that of a wrapped function does.

Decl runs(Step, Function)
  descr [doc("In this step, a library is taken to call the function.")].

Decl runs_arguments(Call)
  descr [doc("The step's callee is taken to call the functions among its arguments."), hook()].

runs_arguments(Call) :- handling_call(Call).

# At the top level, a statement that calls a package's own function has nothing to register with.
runs_arguments(Call) :-
  active_call(Call), site_of(Call, Site), result_use(Site, /discarded),
  library_call(Call, _, /undefined).

runs_arguments(Call) :-
  active_call(Call), site_of(Call, Site), result_use(Site, /discarded),
  library_call(Call, _, {/library: Import}), is_text(Import).

runs(Step, Function) :-
  runs_arguments(Call), argument(Call, _, Function), is_callback(Function),
  substep(Step, /assumed, Call).

held_at(Function, Point, Scope) :-
  handed(Function), is_callback(Function),
  made_at(Function, /function, Point, Scope).

held_at(Bound, Site, Scope) :-
  handed(Bound), made_at(Bound, /bound, Site, Scope), position(Site, _, _).

held_step(Function, Point, Step) :-
  held_at(Function, Point, Scope), in_handler(Scope),
  step(Step, Point, Scope).

held_step(Function, Point, Step) :-
  held_at(Function, Point, Scope), while_loading(Scope),
  handler_context(Context, Scope), step(Step, Point, Context).

Decl has_modelled_caller(Procedure)
  descr [doc("A model may call this procedure with its real arguments."), hook()].

runs(Step, Function) :-
  held_step(Function, Point, Held), !has_modelled_caller(Point),
  substep(Step, /held, Held).

runs(Step, Function) :-
  held_step(Function, Point, Held), has_modelled_caller(Point),
  substep(Step, /assumed, Held).

callee(Step, Function, {/data: /given}) :- runs(Step, Function).
padded(Step, 0, {/data: /given}) :- runs(Step, _).

handed(Value) :-
  runs(Step, _), role_of_step(Step, /held),
  result(Step, Value), type_of(Value, /compound).

result(Call, Value) :- runs(Step, _), substep(Step, /assumed, Call), result(Step, Value).

# A method of an object that was handed over runs on that object.
callee(Step, Function, Object) :-
  runs(Step, Function),
  field(Object, _, Function), kind(Object, /object), handed(Object).

# A library that is handed an array and then a function is taken to pass it the items.

maps_array(Call, Array) :-
  handling_call(Call), argument(Call, 1, Function), is_callback(Function),
  argument(Call, 0, Array), kind(Array, /array).

want_fields(Array) :- maps_array(_, Array).

argument(Step, 0, Item) :-
  maps_array(Call, Array), field(Array, _, Item),
  substep(Step, /assumed, Call).

barrier(/assumed, Step) :- runs(Step, _), role_of_step(Step, /assumed).

# An instance has many methods that are not for the library, so only those that a model names run.

Decl library_hook(Instance, Method)
  descr [doc("A library calls this method of one of the application's instances."), hook()].

hook_call(Step, Instance, Method) :-
  library_hook(Instance, Method), made_at(Instance, /instance, Class, _),
  platform_step(Called, Class), substep(Step, /hook, Called).

method_call(Step, Instance, Method) :- hook_call(Step, Instance, Method).
padded(Step, 0, {/data: /given}) :- hook_call(Step, _, _).
tail_role(/hook).
