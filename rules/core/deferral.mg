# Deferring plain data of which there is too much.
#
# Code that copies, merges or flattens objects sees every object and key that it is ever given, and
# following them all costs far more than the rest of the analysis. Nearly always none of it names a
# resource. So a step gives only its first few such values, and one placeholder, {/deferred: Step},
# for the others. placeholders.mg follows that. If it gets to where it could change a name, the
# values behind it are let through after all. So is any value that holds code.

Decl deferrable(Kind)
  descr [doc("Values of this kind may be plain data.")].

deferrable(Kind) :- :list:member(Kind, [/string, /text, /object, /array, /data, /deferred]).

Decl is_deferrable(Value)
  descr [doc("The value may be plain data."), inline()].

is_deferrable(Value) :- tag_of(Value, Kind), deferrable(Kind).

Decl is_not_deferrable(Value)
  descr [doc("The value is always followed."), inline()].

is_not_deferrable(Value) :- tag_of(Value, Kind), !deferrable(Kind).

Decl plain_result(Step, Value, Number)
  descr [doc("The step can give this value, at once or when it is needed."), numbered(), hook()].

Decl copied_result(Step, Value, Number)
  descr [doc("The same, for a step that takes from objects in bulk."), numbered(), hook()].

result(Step, Value) :- plain_result(Step, Value, Number), Number < 16.
result(Step, Value) :- copied_result(Step, Value, Number), Number < 3.

Decl deferred(Step, Value)
  descr [doc("The step's placeholder stands for this value.")].

deferred(Step, Value) :- plain_result(Step, Value, Number), Number >= 16.
deferred(Step, Value) :- copied_result(Step, Value, Number), Number >= 3.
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
