# Following a placeholder for deferred values (see deferral.mg).
#
# Whatever is computed from a placeholder is that placeholder. It has no text, is no key and passes
# no comparison, so it never adds an edge. It only shows where the values behind it would have gone.

kind_traits(/deferred, [/plain, /list, /wrappable]).

Decl is_placeholder(Value)
  descr [doc("The value stands for others that are deferred."), inline()].

is_placeholder(Value) :- tag_of(Value, /deferred).

property_value(Placeholder, Key, /own, Placeholder) :-
  want_property(Placeholder, Key), is_placeholder(Placeholder).

result(Call, Placeholder) :-
  operand(Call, _, Placeholder), is_placeholder(Placeholder),
  behaviour(Call, Behaviour), Behaviour != /opaque, !iterates(Behaviour, _).

unordered_argument(Call, Start, Placeholder) :-
  spread(Call, Start, Placeholder), is_placeholder(Placeholder).

# What is stored in a placeholder may be in any of its objects.
property_value(Object, Key, /own, {/deferred: Step}) :-
  slot({/deferred: Step}, Key, _), Key != "[]", deferred(Step, Object), want_property(Object, Key).

# As a part of a text

Decl waits_for(Value, Placeholder)
  descr [doc("The value's text is wanted, and it is the placeholder or is built from it.")].

waits_for(Placeholder, Placeholder) :- want_text(Placeholder), is_placeholder(Placeholder).
waits_for(Placeholder, Placeholder) :- want_key(Placeholder), is_placeholder(Placeholder).
waits_for(Value, Placeholder) :- waits_for(Source, Placeholder), built_from(Value, Source).

want_exact(Placeholder) :- want_exact(Value), waits_for(Value, Placeholder).

# As a key. It matters if it chooses among code.

result(Step, Placeholder) :- waits_for(Key, Placeholder), computed_read(Step, _, Key).
field(Object, "[]", Placeholder) :- waits_for(Key, Placeholder), computed_field(Object, Key, _).

property_value(Object, "{}", /own, Placeholder) :-
  waits_for(Key, Placeholder), computed_field(Object, Key, _), want_property(Object, "{}").

new_item(Call, Placeholder) :-
  waits_for(Key, Placeholder), listed(Call, Key), behaviour(Call, /entries).

argument(Visit, Index, Placeholder) :-
  waits_for(Key, Placeholder), listed(Call, Key), visit(Call, /any, Visit, Index).

argument(Visit, fn:plus(Index, 1), Placeholder) :-
  waits_for(Key, Placeholder), listed(Call, Key), visit(Call, /any, Visit, Index).

property_value({/map: Made}, "[]", /own, Placeholder) :-
  waits_for(Key, Placeholder), listed(Step, Key), substep(Step, /entries, Made).

keyed_with(Key, Object) :- waits_for(Key, _), computed_read(_, Object, Key).
keyed_with(Key, Object) :- waits_for(Key, _), computed_field(Object, Key, _).
keyed_with(Key, Object) :- waits_for(Key, _), listed(Step, Key), listing(Step, Object).

want_code_search(Object) :- keyed_with(_, Object).
want_exact(Key) :- keyed_with(Key, Object), holds_code(Object).
want_exact(Key) :- keyed_with(Key, Object), kind(Object, Kind), tool_kind(Kind).
want_exact(Key) :- waits_for(Key, _), computed_call(_, _, Key).

# In a comparison. It matters if a request lies behind the test.

undecided(Context, Region, Placeholder) :-
  tests(Context, Region, /equals, Placeholder), is_placeholder(Placeholder).

undecided(Context, Region, Placeholder) :-
  undecided(Context, Outer, Placeholder), outer_test(Region, Outer).

value(Context, To, Placeholder) :-
  undecided(Context, Region, Placeholder), assign_in(To, _, Region), want_value(To).

want_exact(Placeholder) :-
  undecided(Context, Region, Placeholder), site_test(Site, Region),
  step(Step, Site, Context), want_stack(Step).
