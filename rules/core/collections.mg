# Built-ins that take items out of collections, or make new ones.

Decl want_items(Call, Collection)
  descr [doc("Asks for the items of this collection, which is the step's first operand."), hook()].

Decl item(Call, Item)
  descr [doc("The step's first operand has this item.")].

Decl takes_items(Behaviour)
  descr [doc("The behaviour's result is made from the items of its first operand."), hook()].

takes_items(/flatten).
takes_items(/values).
takes_items(Behaviour) :- picks_item(Behaviour).

want_items(Call, Collection) :-
  behaviour(Call, Behaviour), takes_items(Behaviour),
  contents(Call, Collection).

property_read(Read, Collection, "[]") :-
  want_items(Call, Collection),
  substep(Read, /contents, Call).

item(Call, Item) :- result(Read, Item), substep(Read, /contents, Call).

# A map keeps its values in an object of its own, on which its methods work.

Decl contents(Call, Object)
  descr [doc("The step's first operand, or for a method of a map the object with its values.")].

contents(Call, {/object: Made}) :- built_in_call(Call, _, {/map: Made}).
contents(Call, Map) :- built_in_call(Call, _, /none), operand(Call, 0, Map), kind(Map, /map).
contents(Call, Value) :- operand(Call, 0, Value), kind(Value, Kind), Kind != /map .

# Calls that make an array

Decl makes_array(Behaviour)
  descr [doc("The behaviour's result is a new array."), hook()].

makes_array(Behaviour) :-
  :list:member(Behaviour, [
    /map, /flat_map, /flatten, /collect, /chunk, /empty, /group, /keys, /values, /entries]).

result(Call, {/array: Call}) :- behaviour(Call, Behaviour), makes_array(Behaviour).

Decl new_item(Call, Item)
  descr [doc("The array that the step makes has this item, at some position."), hook()].

field({/array: Call}, "[]", Item) :- new_item(Call, Item).

new_item(Call, Item) :- behaviour(Call, /values), item(Call, Item).
new_item(Call, Collection) :- behaviour(Call, /chunk), operand(Call, 0, Collection).

Decl flattens(Call, Value)
  descr [doc("The step's array gets this value, or its items if it is a list."), hook()].

flattens(Call, Item) :- behaviour(Call, /flatten), item(Call, Item).

property_read(Read, List, "[]") :-
  flattens(Call, List), has_trait(List, /list),
  substep(Read, /flattened, Call).

new_item(Call, Item) :- result(Read, Item), substep(Read, /flattened, Call).
new_item(Call, Value) :- flattens(Call, Value), kind(Value, Kind), Kind != /array .

appends(Call) :-
  built_in_call(Call, /concat, /none),
  site_of(Call, Site), !arg_count(Site, 1).

appends(Call) :- built_in_call(Call, /concat, Receiver), has_trait(Receiver, /list).
appends(Call) :- built_in_call(Call, /concat, /unknown).
result(Call, {/array: Call}) :- appends(Call).
flattens(Call, Value) :- appends(Call), operand(Call, _, Value).

# Concatenating a single value turns it into a list, unless it is one.

as_list(Call, Value) :-
  built_in_call(Call, /concat, /none), operand(Call, 0, Value),
  site_of(Call, Site), arg_count(Site, 1).

result(Call, List) :- as_list(Call, List), has_trait(List, /list).
result(Call, {/array: Call}) :- as_list(Call, Value), kind(Value, Kind), Kind != /array .
new_item(Call, Value) :- as_list(Call, Value), kind(Value, Kind), Kind != /array .

# Calls that work on the array itself

has_effect(/push).
asks_for_arguments(/push).

pushes(Site, Array) :-
  built_in_call(Call, /push, Array), kind(Array, /array), origin(Call, Site, _).

slot(Array, "[]", Variable) :- pushes(Site, Array), arg(Site, _, Variable).
slot(Array, "[]", Variable) :- pushes(Site, Array), spread_arg(Site, _, Variable).

field(Array, "[]", Value) :-
  built_in_call(Call, /push, Array), kind(Array, /array),
  argument(Call, _, Value).

result(Call, Collection) :- built_in_call(Call, /push, Collection).
result(Call, List) :- built_in_call(Call, /slice, List), has_trait(List, /list).
result(Call, /unknown) :- built_in_call(Call, /slice, /unknown).

# Taking one item. The pieces of a split string are told apart by their place, in texts.mg.

Decl picks_item(Behaviour)
  descr [doc("The behaviour gives one item of its first operand.")].

picks_item(/first).
picks_item(/last).
picks_item(/item).

picks(Call, Collection) :-
  behaviour(Call, Behaviour), picks_item(Behaviour),
  operand(Call, 0, Collection).

picks_any(Call) :- picks(Call, Collection), kind(Collection, Kind), Kind != /array .
picks_any(Call) :- picks(Call, {/array: Made}), role_of_step(Made, Role), Role != /split .

result(Call, Item) :- picks_any(Call), item(Call, Item).
result(Call, /undefined) :- behaviour(Call, Behaviour), picks_item(Behaviour).
