# The one general treatment of libraries that are not read.
#
# 1. A wrapper stands for what it wraps: the result of a call is also its first argument.
# 2. A function that is handed to a library may be called: at once if the handler hands it over,
#    and otherwise when the handler uses a library object that holds it. So two handlers that are
#    wrapped in one file stay apart, and an Express app runs all its routes.

library_call(Call, Callee, Receiver) :- calling(Call, Callee, Receiver), :match_field(Callee, /library, _).
yields(Call, {/library: Call}) :- library_call(Call, _, _).

# Logging a value neither wraps nor runs it.
inert_name("log"). inert_name("info"). inert_name("warn"). inert_name("error"). inert_name("debug").
inert_name("fatal"). inert_name("inspect"). inert_name("json"). inert_name("isFunction").
logs(Site) :- inert_name(Name), call_method(_, Site, _, Name).

active_call(Call) :- library_call(Call, Callee, _), :match_field(Callee, /library, Step), member(Step, _, _, Key), !inert_name(Key).
active_call(Call) :- library_call(Call, Callee, _), :match_field(Callee, /library, Step), library_call(Step, _, _).
active_call(Call) :- library_call(Call, Callee, _), :match_field(Callee, /library, Import), is_text(Import).
handling_call(Call) :- active_call(Call), fn:list:contains(Call, /handler) = /true .

# Wrappers

wrappable_kind(/object). wrappable_kind(/instance). wrappable_kind(/array). wrappable_kind(/data). wrappable_kind(/known).

yields(Call, Value) :- active_call(Call), argument(Call, 0, Value), wrappable_kind(Kind), :match_field(Value, Kind, _).
yields(Call, /environment) :- active_call(Call), argument(Call, _, /environment).
yields(Call, Library) :- active_call(Call), argument(Call, 0, Library), access_path(Library, _, _).

is_callback(Function) :- argument(_, _, Function), :match_field(Function, /function, Procedure), !procedure_class(Procedure).
is_callback(Function) :- handed(Function), :match_field(Function, /function, Procedure), !procedure_class(Procedure).
is_callback({/bound: Binding}) :- binds(Binding, _, _, _).
procedure_class(Procedure) :- procedure(Procedure, /class, _).

# wraps(Call, Function): the result is the function, also after wrapper.use(a).use(b).
wraps(Call, Function) :- active_call(Call), argument(Call, 0, Function), is_callback(Function).
wraps(Call, Function) :- library_call(Call, _, Receiver), :match_field(Receiver, /library, Made), wraps(Made, Function).
yields(Call, Function) :- wraps(Call, Function).

# holds(Holder, Value): using the holder may use the value.

holds({/library: Call}, Value) :- active_call(Call), argument(Call, _, Value), holdable_kind(Kind), :match_field(Value, Kind, _).
holds({/library: Call}, Function) :-
  active_call(Call), argument(Call, Index, Function), Index > 0, is_callback(Function), fn:list:contains(Call, /handler) = /false .
holds({/library: Call}, Receiver) :- library_call(Call, _, Receiver), :match_field(Receiver, /library, _).
holds({/library: Call}, Callee) :- library_call(Call, Callee, /undefined).
holds(Member, Base) :- member(_, Member, Base, Key), :match_field(Member, /library, _), Key != "telegram". # Telegraf's client, which only sends
holds(Member, Function) :- member(_, Member, Base, _), :match_field(Base, /library, Made), wraps(Made, Function).
holdable_kind(/object). holdable_kind(/instance). holdable_kind(/array). holdable_kind(/library).

# A statement such as router.route(path).get(handler) registers with the object that it starts from.

registers({/library: Call}) :- active_call(Call), is_statement(Call).

# So does one whose result is returned to a caller that makes nothing of it.
asks_statement(Call) :- active_call(Call), fn:list:contains(Call, /handler) = /false .
returned_to(Call, Caller) :- asks_statement(Call), :match_cons(Call, Site, Context), result_use(Site, /returned), :match_cons(Context, _, Caller).
asks_statement(Caller) :- returned_to(_, Caller).
is_statement(Call) :- asks_statement(Call), :match_cons(Call, Site, _), result_use(Site, Usage), Usage != /returned .
is_statement(Visit) :- asks_statement(Visit), visit(_, Visit, _).
is_statement(Call) :- returned_to(Call, Caller), is_statement(Caller).
is_statement(Call) :- handling_call(Call), :match_cons(Call, Site, _), result_use(Site, /discarded).

owner(Value, Owner) :- registers(Value), :match_field(Value, /library, Call), library_call(Call, _, Owner), Owner != /undefined .
owner(Value, Owner) :- registers(Value), :match_field(Value, /library, Step), member(Step, _, Owner, _).

package_root(Root) :- owner(_, Root), :match_field(Root, /library, Import), is_text(Import).
keeps(Owner, Value) :- owner(Value, Owner), :match_field(Owner, /library, Step), type_of(Step, /compound).
keeps(Owner, Value) :- owner(Value, Owner), :match_field(Owner, /instance, _).
registers(Owner) :- keeps(Owner, _).
holds(Owner, Value) :- keeps(Owner, Value).
holds(Owner, Function) :- keeps(Owner, Value), :match_field(Value, /library, Call), argument(Call, 0, Function), wraps(Call, Function).

# uses(Holder), handed(Value): what the handler gets a library to work with.

uses({/library: Call}) :- handling_call(Call).
uses(Callee) :- library_call(Call, Callee, _), fn:list:contains(Call, /handler) = /true .
uses(Receiver) :- handling_call(Call), library_call(Call, _, Receiver), Receiver != /undefined .
uses(Value) :- handed(Value).

handed(Value) :- uses(Holder), holds(Holder, Value).
handed(Value) :- handed(Object), opened_kind(Kind), :match_field(Object, Kind, _), field(Object, _, Value), type_of(Value, /compound).
handed(Value) :- handed(Object), :match_field(Object, /object, _), parent(Object, Value).
handed(Value) :- handed(Object), :match_field(Object, /object, Point), :match_field(Object, /in, Context), underlay(Point, From), value(Context, From, Value).
opened_kind(/object). opened_kind(/array).

# Running a function for a library. What it is passed is {/data: /given}.

runs(fn:list:cons(/wrapped, Call), Function) :- handling_call(Call), argument(Call, _, Function), is_callback(Function).
runs(fn:list:cons(/wrapped, Call), Function) :-
  active_call(Call), :match_cons(Call, Site, _), result_use(Site, /discarded), argument(Call, _, Function), is_callback(Function),
  library_call(Call, _, Receiver), unowned(Receiver).
unowned(/undefined) :- library_call(_, _, /undefined).
unowned(Root) :- package_root(Root).

held_in(Function, Procedure, Scope) :- handed(Function), is_callback(Function), :match_field(Function, /function, Procedure), :match_field(Function, /in, Scope).
held_in(Bound, Site, Scope) :- handed(Bound), :match_field(Bound, /bound, Binding), :match_cons(Binding, Site, Scope), position(Site, _, _).

# The role /wrapped marks a run that may only double one whose arguments are known, as a listener's does.
is_listener(Procedure) :- listening_method(Method), call_method(_, Site, _, Method), continuation(Procedure, Site).
held_as(Function, /wrapped, Point, Scope) :- held_in(Function, Point, Scope), is_listener(Point).
held_as(Function, /held, Point, Scope) :- held_in(Function, Point, Scope), !is_listener(Point).
runs(fn:list:cons(Role, fn:list:cons(Point, Scope)), Function) :- held_as(Function, Role, Point, Scope), fn:list:contains(Scope, /handler) = /true .
runs(fn:list:cons(Role, fn:list:cons(Point, fn:list:cons(/handler, Scope))), Function) :-
  held_as(Function, Role, Point, Scope), fn:list:contains(Scope, /handler) = /false .

calling(Step, Function, {/data: /given}) :- runs(Step, Function).
supplies(Step, 0, {/data: /given}) :- runs(Step, _).
handed(Value) :- runs(Step, _), :match_cons(Step, Role, _), Role = /held, yields(Step, Value), type_of(Value, /compound).
handed(Options) :- # of a GraphQL server, made for each request
  runs(Step, _), :match_cons(Step, Role, _), Role = /wrapped, yields(Step, Options), :match_field(Options, /object, Point), own_key(Point, "schema").
yields(Call, Value) :- runs(Step, _), :match_cons(Step, Role, Call), Role = /wrapped, yields(Step, Value).

# A library that is handed an array and then a function, as p-map and async are, passes it the items.
argument(fn:list:cons(/wrapped, Call), 0, Item) :-
  handling_call(Call), argument(Call, 0, Array), :match_field(Array, /array, _), argument(Call, 1, Function), is_callback(Function), field(Array, _, Item).

# A method of an object that was handed over runs on that object.
calling(Step, Function, Object) :- runs(Step, Function), handed(Object), field(Object, _, Function), :match_field(Object, /object, _).

# An instance has many methods that are not for the library, so only those with a hook's name are run:
# of a stream by its base class, and of a request handler or middleware by what it is handed to.
hooked(Instance, Hook) :- library_call(_, _, Instance), :match_field(Instance, /instance, _), stream_hook(Hook).
hooked(Instance, Hook) :- handed(Instance), :match_field(Instance, /instance, _), handler_hook(Hook).
stream_hook(Hook) :- :list:member(Hook, ["_write", "_writev", "_read", "_transform", "_flush", "_final"]).
handler_hook(Hook) :- :list:member(Hook, ["canHandle", "handle", "process", "before", "after", "onError"]), own_key(_, Hook).

hook_call(Step, Instance, Hook) :-
  hooked(Instance, Hook), :match_field(Instance, /instance, Class), Step = [/hook, Class, /handler].
sends(Step, Instance, Hook) :- hook_call(Step, Instance, Hook).
supplies(Step, 0, {/data: /given}) :- hook_call(Step, _, _).

# unread_call(Call): a call of something about which nothing is known. It may call its arguments.

unread_call(Call) :- calling(Call, /unknown, _).
unread_call(Call) :- calling(Call, Data, _), :match_field(Data, /data, _).
yields(Call, /unknown) :- unread_call(Call).

called_back(fn:list:cons(/callback, Call), Function) :-
  unread_call(Call), argument(Call, _, Function), is_callback(Function), :match_cons(Call, Site, _), !logs(Site).
called_back(fn:list:cons(/callback, Call), Resolve) :- unread_call(Call), argument(Call, _, Resolve), :match_field(Resolve, /resolve, _).
calling(Step, Function, /unknown) :- called_back(Step, Function).
supplies(Step, 0, /unknown) :- called_back(Step, _).
argument(Step, Index, /unknown) :- called_back(Step, Resolve), :match_field(Resolve, /from, Index).
