# Deferring values, mostly in the frugal run that an actor gets if its first passes its budget.
#
# The usual cause is code that copies, merges or flattens objects. It sees every object and key that
# it is ever given, and nearly always none of that names a resource. So in a frugal run a step gives
# only its first few values of plain data. The others are deferred, and one placeholder,
# {/deferred: Step}, goes on in their place (see placeholders.mg). If that gets to where it could
# change a name, the values behind it are let through after all. So is any value that holds code.

deferrable(Kind) :- :list:member(Kind, [/string, /text, /object, /array, /data, /deferred]).

# possible_result(Step, Value, Most): the step has this result, and gives at most so many of plain
# data. One that takes from objects in bulk gives fewer.

possible_result(Call, Value, 16) :-
  refined(/frugal), gives_back(Call, _, Value), site_of(Call, Site), !dispatches(Site).

# One kind of step defers in every run: a call of very many functions. Each of a chain of migrations
# would otherwise be given what all the others return.

Decl nth_target(Call, Procedure, Number)
  descr [doc("A procedure that a dispatching call runs."), numbered()].

nth_target(Call, Procedure, 0) :-
  invokes(Call, Procedure, _), site_of(Call, Site), dispatches(Site).

Decl few_targets(Call)
  descr [doc("The dispatching call runs several procedures, but not very many."), late()].

few_targets(Call) :- nth_target(Call, _, 2), !nth_target(Call, _, 32).

result(Call, Value) :-
  nth_target(Call, Procedure, Number), Number < 2, gives_back(Call, Procedure, Value).

result(Call, Value) :- few_targets(Call), gives_back(Call, _, Value).

result(Call, Value) :-
  nth_target(Call, _, 32), gives_back(Call, _, Value), kind(Value, Kind), Kind != /object .

possible_result(Call, Value, 0) :-
  nth_target(Call, _, 32), gives_back(Call, _, Value), kind(Value, /object).

frugal_read(Step, Object, Key, 3) :-
  refined(/frugal), property_read(Step, Object, Key), general_key(Key), kind(Object, /object).

frugal_read(Step, Object, Key, 16) :-
  refined(/frugal), property_read(Step, Object, Key), general_key(Key),
  kind(Object, Kind), Kind != /object .

possible_result(Step, Value, Most) :-
  frugal_read(Step, Object, Key, Most), property_value(Object, Key, /own, Value).

possible_result(Step, Value, 16) :-
  refined(/frugal), property_read(Step, Object, Key), !general_key(Key),
  property_value(Object, Key, /own, Value).

# What an object inherits passes through a substep of its own.

Decl inherited_read(Read, Object, Key, How)
  descr [doc("The substep in which the object gets a key from the objects behind it."), inline()].

inherited_read(Read, Object, Key, How) :-
  tag_of(Object, Kind), :match_field(Object, Kind, Made),
  substep(Read, {/inherited: fn:pair(fn:pair(Object, Key), How)}, Made).

possible_result(Read, Value, 3) :-
  refined(/frugal), delegates(Object, Key, Source), property_value(Source, Key, How, Value),
  inherited_read(Read, Object, Key, How).

possible_result(Read, Value, 3) :-
  refined(/frugal), certain_above(Object, Key, How, Value),
  inherited_read(Read, Object, Key, How).

property_value(Object, Key, How, Value) :-
  result(Read, Value), substep(Read, {/inherited: fn:pair(fn:pair(Object, Key), How)}, _),
  kind(Value, Kind), Kind != /deferred .

property_value(Object, Key, /own, Placeholder) :-
  result(Read, Placeholder), substep(Read, {/inherited: fn:pair(fn:pair(Object, Key), _)}, _),
  is_placeholder(Placeholder).

# Deferring

result(Step, Value) :- possible_result(Step, Value, _), kind(Value, Kind), !deferrable(Kind).

Decl plain_result(Step, Value, Most, Number)
  descr [doc("A result of the step that may be plain data."), numbered()].

plain_result(Step, Value, Most, 0) :-
  possible_result(Step, Value, Most), kind(Value, Kind), deferrable(Kind).

result(Step, Value) :- plain_result(Step, Value, Most, Number), Number < Most.

Decl deferred(Step, Value)
  descr [doc("The step's placeholder stands for this value.")].

deferred(Step, Value) :- plain_result(Step, Value, Most, Number), Number >= Most.
result(Step, {/deferred: Step}) :- deferred(Step, _).

# Letting values through

Decl want_exact(Value)
  descr [doc("The value can change a name or a callee, so no placeholder will do."), hook()].

want_exact(Inner) :- want_exact({/deferred: Step}), deferred(Step, Inner), is_placeholder(Inner).

# Strings are cheap. Objects bring their fields with them, so fewer are let through.

called_for(Step, Value) :- want_exact({/deferred: Step}), deferred(Step, Value).

Decl needed(Sort, Value, Number)
  descr [doc("A deferred value that is needed. Sort is /string or /object."), numbered()].

needed(Sort, Value, 0) :- called_for(_, Value), kind(Value, Kind), sort_of(Kind, Sort).

sort_of(Kind, /string) :- :list:member(Kind, [/string, /text]).
sort_of(Kind, /object) :- container(Kind).

most_needed(/string, 5000).
most_needed(/object, 500).

let_through(Value) :- needed(Sort, Value, Number), most_needed(Sort, Most), Number < Most.
result(Step, Value) :- called_for(Step, Value), let_through(Value).

Decl withholds(Placeholder)
  descr [doc("The placeholder is needed, but not all the values behind it are let through.")].

overflows(Step) :-
  called_for(Step, Value), needed(_, Value, _), !let_through(Value), !holds_code(Value).

withholds({/deferred: Step}) :- overflows(Step).
withholds({/deferred: Step}) :- withholds(Inner), deferred(Step, Inner).

reduced_precision(Actor, Procedure) :-
  overflows(Step), origin(Step, _, Context), frame(Context, Procedure), subject(Actor).

# Looking for code in a value

Decl want_code_search(Value)
  descr [doc("Asks whether the value holds code."), hook()].

Decl holds_code(Value)
  descr [doc("The value has a function, an instance or a client in it, at any depth.")].

container(Kind) :- :list:member(Kind, [/object, /array, /data]).
probed(Value) :- want_code_search(Value), kind(Value, Kind), container(Kind).
probed(Value) :- deferred(_, Value), kind(Value, Kind), container(Kind).
probed(Value) :- probed(Object), field(Object, _, Value), kind(Value, Kind), container(Kind).
probed(Source) :- probed(Object), spread_into(Object, Source), kind(Source, Kind), container(Kind).
want_fields(Object) :- probed(Object).

holds_code(Object) :- probed(Object), field(Object, _, Value), kind(Value, Kind), tool_kind(Kind).
holds_code(Object) :- probed(Object), field(Object, _, Value), access_path(Value, _, _).
holds_code(Object) :- holds_code(Value), field(Object, _, Value), probed(Object).
holds_code(Object) :- holds_code(Source), spread_into(Object, Source), probed(Object).

result(Step, Value) :- deferred(Step, Value), holds_code(Value).
