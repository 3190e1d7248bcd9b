# Loops that call a function with each item of a collection.

Decl iterates(Behaviour, Index)
  descr [doc("The behaviour calls operand 1 with each item of operand 0, at this position.")].

iterates(/each, 0).
iterates(/map, 0).
iterates(/flat_map, 0).
iterates(/filter, 0).
iterates(/find, 0).
iterates(/group, 0).
iterates(/collect, 0).
iterates(/reduce, 1).

has_effect(Behaviour) :- iterates(Behaviour, _).

Decl iteration(Call, Index)
  descr [doc("The step calls a function with each item, as the argument at this position.")].

iteration(Call, Index) :-
  behaviour(Call, Behaviour), iterates(Behaviour, Index), operand(Call, 1, _).

# A loop statement whose body is lowered as a function is such a call too.

loop_statement(Call, Context, Items, Body) :-
  frame(Context, Procedure), iterate(Procedure, Site, Items, Body),
  step(Call, Site, Context).

built_in_call(Call, /each, /none) :- loop_statement(Call, _, _, _).
want_value(Items) :- loop_statement(_, _, Items, _).
want_value(Body) :- loop_statement(_, _, _, Body).
operand(Call, 0, Value) :- loop_statement(Call, Context, Items, _), value(Context, Items, Value).
operand(Call, 1, Value) :- loop_statement(Call, Context, _, Body), value(Context, Body, Value).

# Where the source alone shows a call to be a loop, its function is run without the collection. That
# is wanted only once the function's parameters or the loop's result are.

Decl loop_site(Site, Behaviour, Receiver, Function)
  descr [
    doc("The call is a loop over the function that is written in this variable. Receiver is /any",
        "for a method and /none for a function."),
    hook()].

pure_site(Site) :- loop_site(Site, _, _, _).

loop_in(Procedure, Site, Function, Body, Index) :-
  loop_site(Site, Behaviour, _, Function), iterates(Behaviour, Index),
  closure(Procedure, Function, Body).

want_value(Function) :- reached(Procedure), loop_in(Procedure, _, Function, _, _).

built_in_call(Call, Behaviour, Receiver) :-
  frame(Context, Procedure), loop_in(Procedure, Site, _, _, _),
  loop_site(Site, Behaviour, Receiver, _), step(Call, Site, Context).

item_parameter(Site, Parameter) :-
  loop_in(_, Site, _, Body, Index),
  param(Body, Position, Parameter), Position >= Index.

item_parameter(Site, Parameter) :- loop_in(_, Site, _, Body, _), rest_param(Body, _, Parameter).
live_site(Site) :- want_value(Parameter), item_parameter(Site, Parameter).

# Strings, object literals and the entries of an object are visited one by one, each under a label,
# so that an item's parts stay together. All other items share the visit /any, which also takes
# place if no item is known.

labelled(Call, Text, Text) :- iteration(Call, _), item(Call, Text), is_text(Text).

labelled(Call, {/object: Point}, Item) :-
  iteration(Call, _), item(Call, Item),
  made_at(Item, /object, Point, _).

labelled(Call, Key, Item) :- iteration(Call, _), item(Call, Item), entry_pair(Item, _, Key).

labelled(Call, /any, Item) :-
  iteration(Call, _), item(Call, Item),
  kind(Item, Kind), Kind != /string, Kind != /object, Kind != /array .

labelled(Call, /any, Item) :-
  iteration(Call, _), item(Call, Item),
  Item = {/array: Made}, role_of_step(Made, Role), Role != /entry .

Decl visit(Call, Label, Visit, Index)
  descr [doc("The substep in which the loop calls its function for the items with this label.")].

visit(Call, /any, Visit, Index) :- iteration(Call, Index), substep(Visit, {/item: /any}, Call).

visit(Call, Label, Visit, Index) :-
  iteration(Call, Index), labelled(Call, Label, _),
  substep(Visit, {/item: Label}, Call).

# A visit that turns out to have no item makes no request, if the other visits have items.

barrier(/closed, Visit) :-
  visit(Call, /any, Visit, _), labelled(Call, _, _), !labelled(Call, /any, _),
  !visits_keys(Call, _).

callee(Visit, Callback, /unknown) :-
  visit(Call, _, Visit, _),
  operand(Call, 1, Callback), has_trait(Callback, /callable).

argument(Visit, Index, Item) :- visit(Call, Label, Visit, Index), labelled(Call, Label, Item).
padded(Visit, fn:plus(Index, 2), /unknown) :- visit(_, _, Visit, Index).
tail_role(/item).

# The items are read only if the function or the loop's result needs them.

loop_function(Call, Index, Procedure) :-
  visit(Call, /any, Visit, Index), invokes(Visit, Procedure, _).

uses_items(Call, Index, Procedure) :-
  loop_function(Call, Index, Procedure),
  param(Procedure, Position, Parameter), Position >= Index, want_value(Parameter).

uses_items(Call, Index, Procedure) :-
  loop_function(Call, Index, Procedure),
  rest_param(Procedure, _, Parameter), want_value(Parameter).

want_items(Call, Collection) :-
  uses_items(Call, _, _),
  contents(Call, Collection), kind(Collection, Kind), !keyed_kind(Kind).

want_items(Call, Object) :-
  uses_items(Call, Index, Procedure), !param(Procedure, fn:plus(Index, 1), _),
  contents(Call, Object).

want_items(Call, Collection) :-
  visit(Call, /any, Visit, _), callee(Visit, Callback, _), kind(Callback, Kind), Kind != /function,
  contents(Call, Collection).

want_items(Call, Collection) :-
  behaviour(Call, Behaviour), :list:member(Behaviour, [/find, /collect]), result_wanted(Call),
  contents(Call, Collection).

argument(Visit, fn:plus(Index, 1), /unknown) :-
  want_items(Call, _), visit(Call, Label, Visit, Index),
  kind(Label, Kind), Kind != /key .

# A function that also takes a key gets each entry of an object or a map in a visit of its own.

visits_keys(Call, Object) :-
  uses_items(Call, Index, Procedure), param(Procedure, fn:plus(Index, 1), _),
  contents(Call, Object), kind(Object, Kind), keyed_kind(Kind).

keyed_kind(/object).
keyed_kind(/environment).

listing(Call, Object) :- visits_keys(Call, Object).
want_entries(Call) :- visits_keys(Call, _).

keyed_visit(Call, Pair, Visit, Index) :-
  iteration(Call, Index), entry_pair(Pair, Call, Key),
  substep(Visit, {/item: {/key: Key}}, Call).

visit(Call, Label, Visit, Index) :-
  keyed_visit(Call, _, Visit, Index), substep(Visit, {/item: Label}, _).

argument(Visit, Index, Value) :- keyed_visit(_, Pair, Visit, Index), field(Pair, "1", Value).

argument(Visit, fn:plus(Index, 1), Key) :-
  keyed_visit(_, Pair, Visit, Index), field(Pair, "0", Key).

# Results

Decl mapped(Call, Label, Value)
  descr [doc("The loop's function can return this value for the items with this label.")].

mapped(Call, Label, Value) :- visit(Call, Label, Visit, _), result(Visit, Value).

result(Call, /unknown) :- behaviour(Call, /each).
result(Call, Collection) :- behaviour(Call, /filter), operand(Call, 0, Collection).
result(Call, Item) :- behaviour(Call, /find), item(Call, Item).
result(Call, /undefined) :- behaviour(Call, /find).

result(Call, Total) :- behaviour(Call, /reduce), operand(Call, 2, Total).
result(Call, Total) :- behaviour(Call, /reduce), mapped(Call, _, Total).
argument(Visit, 0, Total) :- visit(Call, _, Visit, 1), result(Call, Total).

want_value(Site) :-
  visit(Call, /any, Visit, 1), invokes(Visit, Procedure, _),
  param(Procedure, 0, Total), want_value(Total), origin(Call, Site, _).

# Mapping an array keeps the positions of its items, so [a, b] = names.map(find) stays apart.

mapped_array(Call, Array) :- behaviour(Call, /map), want_items(Call, Array), kind(Array, /array).

label_position(Call, Label, Key) :-
  mapped_array(Call, Array), field(Array, Key, Item),
  labelled(Call, Label, Item), Label != /any .

field({/array: Call}, Key, Value) :- label_position(Call, Label, Key), mapped(Call, Label, Value).

new_item(Call, Value) :- behaviour(Call, /map), mapped(Call, /any, Value).

new_item(Call, Value) :-
  behaviour(Call, /map), mapped(Call, _, Value),
  operand(Call, 0, Collection), kind(Collection, Kind), Kind != /array, Kind != /undefined .

new_item(Call, Value) :- behaviour(Call, /collect), mapped(Call, _, Value).

new_item(Call, Item) :-
  behaviour(Call, /collect), item(Call, Item),
  site_of(Call, Site), arg_count(Site, 1).

new_item(Call, Collection) :- behaviour(Call, /group), operand(Call, 0, Collection).
flattens(Call, Value) :- behaviour(Call, /flat_map), mapped(Call, _, Value).
