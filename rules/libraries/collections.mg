# Arrays, sets and iteration.

# item(Call, Item): what the call's first operand holds.

takes_items(Behaviour) :- iterates(Behaviour, _).
takes_items(/item). takes_items(/flatten). takes_items(/settle). takes_items(/next).
takes_items(/collect). takes_items(/values). takes_items(/from_entries). takes_items(/new_map).

reads(fn:list:cons(/items, Call), Collection, "[]") :- behaves(Call, Behaviour), takes_items(Behaviour), contents(Call, Collection).
item(Call, Item) :- yields(Step, Item), :match_cons(Step, Role, Call), Role = /items .

# contents(Call, Object): the first operand, but for a method of a Map the object that holds its values.
contents(Call, Object) :- operand(Call, 0, Map), :match_field(Map, /map, Made), method_call(Call, Map, _), Object = {/object: 0, /in: Made}.
contents(Call, Map) :- operand(Call, 0, Map), :match_field(Map, /map, _), function_call(Call, _).
contents(Call, Value) :- operand(Call, 0, Value), type_of(Value, Type), Type != /compound .
contents(Call, Value) :- operand(Call, 0, Value), container_kind(Kind), :match_field(Value, Kind, _).
container_kind(/array). container_kind(/object). container_kind(/instance). container_kind(/text).
container_kind(/data). container_kind(/library).

# Callbacks. iterates(Behaviour, Index): operand 1 is called with each item as this argument.
# Strings and object literals are visited one by one, so that an item's parts stay together.

iterates(/each, 0). iterates(/map, 0). iterates(/flat_map, 0). iterates(/filter, 0).
iterates(/find, 0). iterates(/group, 0). iterates(/collect, 0). iterates(/reduce, 1).

behaves(fn:list:cons(Site, Context), /each) :- value(Context, Body, _), iterate(_, Site, _, Body).
operand(fn:list:cons(Site, Context), 0, Value) :- value(Context, Collection, Value), iterate(_, Site, Collection, _).
operand(fn:list:cons(Site, Context), 1, Value) :- value(Context, Body, Value), iterate(_, Site, _, Body).

iteration(Call, Index) :- behaves(Call, Behaviour), iterates(Behaviour, Index), operand(Call, 1, _).
labelled(Call, Text, Text) :- visits_apart(Call), item(Call, Text), is_text(Text).
labelled(Call, {/object: Point}, Item) :- visits_apart(Call), item(Call, Item), :match_field(Item, /object, Point).
labelled(Call, Key, Item) :- visits_apart(Call), item(Call, Item), pair_of(Item, _, Key).

# Only the outermost loop does so, or walking a nested structure would try every path through it.
visits_apart(Call) :- iteration(Call, _), sensitivity(/full), fn:list:contains(Call, /apart) = /false .
visits_together(Call) :- iteration(Call, _), fn:list:contains(Call, /apart) = /true .
visits_together(Call) :- iteration(Call, _), !sensitivity(/full).

visited(Call, fn:list:cons(Label, fn:list:cons(/apart, Call)), Item) :- labelled(Call, Label, Item).
visited(Call, fn:list:cons(/each, Call), Item) :- unlabelled(Call, Item).
unlabelled(Call, Item) :- visits_together(Call), item(Call, Item).
unlabelled(Call, Item) :- visits_apart(Call), item(Call, Item), type_of(Item, /name).
unlabelled(Call, Item) :- visits_apart(Call), item(Call, Item), shared_kind(Kind), :match_field(Item, Kind, _).
unlabelled(Call, Item) :-
  visits_apart(Call), item(Call, Item), :match_field(Item, /array, Step), :match_cons(Step, Role, _), Role != /pair .

shared_kind(/text). shared_kind(/map). shared_kind(/data). shared_kind(/bound). shared_kind(/instance). shared_kind(/function).
shared_kind(Kind) :- foreign_kind(Kind).

# The callback runs even if no item is known.
visit(Call, fn:list:cons(/each, Call), Index) :- iteration(Call, Index).
visit(Call, Visit, Index) :- iteration(Call, Index), visited(Call, Visit, _).
calling(Visit, Callback, /unknown) :- visit(Call, Visit, _), operand(Call, 1, Callback), callable_kind(Kind), :match_field(Callback, Kind, _).
argument(Visit, Index, Item) :- visited(Call, Visit, Item), iteration(Call, Index).
supplies(Visit, fn:plus(Index, 1), /unknown) :- visit(_, Visit, Index).
mapped(Call, Value) :- visit(Call, Visit, _), yields(Visit, Value).

yields(Call, /unknown) :- behaves(Call, /each).
yields(Call, Collection) :- behaves(Call, /filter), operand(Call, 0, Collection).
yields(Call, Item) :- behaves(Call, /find), item(Call, Item).
yields(Call, /undefined) :- behaves(Call, /find).

yields(Call, Total) :- behaves(Call, /reduce), operand(Call, 2, Total).
yields(Call, Total) :- behaves(Call, /reduce), mapped(Call, Total).
argument(Visit, 0, Total) :- visit(Call, Visit, 1), yields(Call, Total).

# Calls that make an array: gives(Call, Item) fills it.

makes_array(/map). makes_array(/flat_map). makes_array(/flatten). makes_array(/collect). makes_array(/chunk).
makes_array(/empty). makes_array(/group). makes_array(/keys). makes_array(/values). makes_array(/entries). makes_array(/settle).

yields(Call, {/array: Call}) :- behaves(Call, Behaviour), makes_array(Behaviour).
field({/array: Call}, "[]", Item) :- gives(Call, Item).

gives(Call, Value) :- behaves(Call, /map), mapped(Call, Value).
gives(Call, Value) :- behaves(Call, /collect), mapped(Call, Value).
gives(Call, Item) :- behaves(Call, /collect), item(Call, Item), :match_cons(Call, Site, _), arg_count(Site, 1).
gives(Call, Item) :- behaves(Call, /values), item(Call, Item).
gives(Call, Collection) :- behaves(Call, /chunk), operand(Call, 0, Collection).
gives(Call, Collection) :- behaves(Call, /group), operand(Call, 0, Collection).

gives(Call, {/object: 0, /in: Call}) :- behaves(Call, /settle).
yields(Call, {/object: 0, /in: Call}) :- behaves(Call, /next).
field({/object: 0, /in: Call}, "value", Item) :- behaves(Call, /settle), item(Call, Item).
field({/object: 0, /in: Call}, "value", Item) :- behaves(Call, /next), item(Call, Item).

# spills(Call, Value): the value is added, or its items if it is a collection.

spills(Call, Value) :- behaves(Call, /flat_map), mapped(Call, Value).
spills(Call, Item) :- behaves(Call, /flatten), item(Call, Item).
spills(Call, Value) :- appends(Call), operand(Call, _, Value).

appends(Call) :- function_call(Call, /concat).
appends(Call) :- method_call(Call, Receiver, /concat), listlike_kind(Kind), :match_field(Receiver, Kind, _).
appends(Call) :- method_call(Call, /unknown, /concat).
yields(Call, {/array: Call}) :- appends(Call).
listlike_kind(/array). listlike_kind(/data).

reads(fn:list:cons(/spilled, Call), Value, "[]") :- spills(Call, Value), listlike_kind(Kind), :match_field(Value, Kind, _).
gives(Call, Item) :- yields(Step, Item), :match_cons(Step, Role, Call), Role = /spilled .
gives(Call, Value) :- spills(Call, Value), type_of(Value, Type), Type != /compound .
gives(Call, Value) :- spills(Call, Value), :match_field(Value, /object, _).
gives(Call, Value) :- spills(Call, Value), shared_kind(Kind), :match_field(Value, Kind, _).

# Calls that work on the array itself.

field(Array, "[]", Value) :- method_call(Call, Array, /push), :match_field(Array, /array, _), argument(Call, _, Value).
yields(Call, Collection) :- method_call(Call, Collection, /push).
yields(Call, Collection) :- method_call(Call, Collection, /slice), listlike_kind(Kind), :match_field(Collection, Kind, _).
yields(Call, /unknown) :- method_call(Call, /unknown, /slice).

# The pieces of a split string are told apart by their place: see strings.mg.
yields(Call, Item) :- behaves(Call, /item), item(Call, Item), operand(Call, 0, Collection), unsplit(Collection).
yields(Call, /undefined) :- behaves(Call, /item).
unsplit(Value) :- behaves(Call, /item), operand(Call, 0, Value), type_of(Value, Type), Type != /compound .
unsplit(Value) :- behaves(Call, /item), operand(Call, 0, Value), unread_kind(Kind), :match_field(Value, Kind, _).
unsplit(Array) :-
  behaves(Call, /item), operand(Call, 0, Array), :match_field(Array, /array, Step), :match_cons(Step, Role, _), Role != /split .
