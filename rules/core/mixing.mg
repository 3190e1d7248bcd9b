# Where a shared context may have blurred a request.
#
# Sharing can only add values, so a request with one name and one callee is exact. Where there are
# several, these rules collect the values that decide among them, and look for a shared context that
# was given such a value by some of its callers and not by others. That procedure is refined in the
# next run. If it is still blurred after the last run, the user is told.

Decl is_sharing(Actor)
  descr [doc("The subject shares some context. Most do not, and then nothing here runs.")].

is_sharing(Actor) :- want_shared_context(_, _, /surplus), subject(Actor).

# The calls of one recursion are always merged, since no number of contexts would be enough.
surplus_shares(Call, Shared, Procedure) :-
  suspect(Procedure), shares(Call, Shared, Procedure, _), role_of_step(Shared, /shared),
  !stale(Call, Shared).

# A value that is its own token is never mixed, unless its procedure has run out of keys.

suspect(Procedure) :-
  telling(Value), token(_, Procedure, Target, Value, Token), Token != fn:pair(Target, Value).

suspect(Procedure) :- shares(_, _, Procedure, /any).
suspect(Procedure) :- overfilled(Object), returns(_, Procedure, Object).

Decl decisive(Value)
  descr [doc("The value helps to choose among several names, operations or messages."), hook()].

Decl ambiguous_call(Call)
  descr [doc("The request has several names, operations or messages to choose from."), hook()].

# A name that comes from stored data or from nowhere is not resolved, however well it is kept apart,
# so only the other names count.

Decl traced_response(Site)
  descr [doc("The rules about events may find names in the response to this request."), hook()].

name_text(Call, Op, Value, Text) :-
  is_sharing(_), uses_resource(Call, Op, _, Value), !skipped(Call),
  final_text(Value, Text).

named_as(Call, Op, Value, Text) :-
  name_text(Call, Op, Value, Text),
  !:string:matches(Text, "«(maybe|response):|^«unknown:»$").

named_as(Call, Op, Value, Text) :-
  name_text(Call, Op, Value, Text), captured(Text, "«response:([0-9]+)", Number),
  traced_response(Site), Number = fn:number:to_string(Site).

has_names(Call, Op) :- named_as(Call, Op, _, Text), named_as(Call, Op, _, Other), Text != Other.
ambiguous_call(Call) :- has_names(Call, _).
decisive(Value) :- has_names(Call, Op), named_as(Call, Op, Value, _).

called_on_the_way(Step, Callee) :-
  is_sharing(_), want_stack(Step),
  callee(Step, Callee, _), has_trait(Callee, /callable).

callee_count(Step, Count) :-
  called_on_the_way(Step, _)
  |> do fn:group_by(Step), let Count = fn:count().

forks(Step) :- callee_count(Step, Count), Count > 1.

ambiguous_call(Call) :- forks(Call), attempts(Call, _, _).
decisive(Callee) :- forks(Call), attempts(Call, _, _), called_on_the_way(Call, Callee).
decisive(Key) :- forks(Call), attempts(Call, _, _), computed_call(Call, _, Key), !basic(Key).

# So do the values that it is built from, that hold it, or that choose it by a key or by a test.

decisive(Source) :- decisive(Value), built_from(Value, Source), !basic(Source).

decisive(Object) :-
  decisive(Value), !basic(Value), field(Object, _, Value), has_trait(Object, /record).

decisive(Object) :- decisive(Source), spread_into(Object, Source).

decisive(Key) :- decisive(Value), chosen_by(Value, Key).

chosen_by(Value, Key) :-
  is_sharing(_), computed_read(Step, _, Key), !basic(Key),
  result(Step, Value), !basic(Value).

chosen_by(Value, Tested) :-
  is_sharing(_), tests(Context, Region, _, Tested), Tested != /unknown, Tested != /undefined,
  assign_in(_, From, Region), value(Context, From, Value), !basic(Value).

# Mixing the application's own functions and objects is harmless where they are only called, since
# some caller does call each. It matters where one goes back to a caller that did not ask for it.

alternative(Callee) :- forks(Step), called_on_the_way(Step, Callee).
alternative(Receiver) :- forks(Step), method_call(Step, Receiver, _), !basic(Receiver).
selects(Value) :- alternative(Value).
selects(Key) :- alternative(Value), chosen_by(Value, Key).
selects(Object) :- selects(Value), field(Object, _, Value), has_trait(Object, /literal).

# differs(Shared, Value): some of the calls pass this value, and some do not.

caller_count(Shared, Count) :-
  surplus_shares(_, Shared, _)
  |> do fn:group_by(Shared), let Count = fn:count().

crowd(Shared, Context, Procedure) :-
  caller_count(Shared, Count), Count > 1, surplus_shares(_, Shared, Procedure),
  called_context(Context, Procedure, Shared).

telling(Value) :- decisive(Value).
telling(Value) :- selects(Value).

passes_telling(Shared, Target, Value, Call) :-
  crowd(Shared, _, Procedure), surplus_shares(Call, Shared, _),
  incoming(Call, Procedure, Target, Value), telling(Value), !is_table(Call, Procedure, Value).

# Calls that pass a literal of constants from one site all pass the same.
is_table(Call, Procedure, Value) :-
  telling(Value), literal_point(Value, Point), !variable_store(Point, _),
  token(Call, Procedure, Target, Value, fn:pair(Target, Point)).

passer_count(Shared, Target, Value, Count) :-
  passes_telling(Shared, Target, Value, _)
  |> do fn:group_by(Shared, Target, Value), let Count = fn:count().

differs(Shared, Value) :-
  passer_count(Shared, _, Value, Passers),
  caller_count(Shared, Callers), Passers < Callers.

# blurs(Procedure, Value): such a value can get out of the shared context: down to the request, back
# to the callers, or into an object.

leads_to_ambiguous(Call) :- ambiguous_call(Call).
leads_to_ambiguous(Outer) :- leads_to_ambiguous(Step), outer_step(Step, Outer).

lets_out(Shared) :- differs(Shared, _), leads_to_ambiguous(Shared).

lets_out(Shared) :-
  differs(Shared, _), crowd(Shared, Context, Procedure),
  returns(Context, Procedure, Value), decisive(Value), !basic(Value).

lets_out(Shared) :-
  differs(Shared, _), crowd(Shared, Context, Procedure),
  changes(Procedure, Base), other_store(Base, _, From),
  value(Context, From, Value), decisive(Value), !basic(Value).

blurs(Procedure, Value) :-
  lets_out(Shared), differs(Shared, Value), decisive(Value),
  crowd(Shared, _, Procedure).

blurs(Procedure, Value) :-
  differs(Shared, Value), selects(Value), crowd(Shared, Context, Procedure),
  returns(Context, Procedure, Returned), alternative(Returned).

# Callers that pass the same can still differ afterwards, if each fills in the object that they get
# back, as with a builder. The object is then one where there should have been several.

stored_decisive(Object, Key, Value) :-
  decisive(Value), !basic(Value),
  field(Object, Key, Value), has_trait(Object, /record).

stored_count(Object, Key, Count) :-
  stored_decisive(Object, Key, _)
  |> do fn:group_by(Object, Key), let Count = fn:count().

overfilled(Object) :- stored_count(Object, Key, Count), Count > 1, slot(Object, Key, _).

overfilled(Object) :-
  stored_count(Object, Key, Count), Count > 1,
  literal_point(Object, Point), !own_key(Point, Key), slot(Object, "[]", _).

overfilled(Holder) :- overfilled(Object), stored_decisive(Holder, _, Object).

blurs(Procedure, Object) :-
  crowd(_, Context, Procedure), returns(Context, Procedure, Object),
  overfilled(Object), kind(Object, Kind), :match_field(Object, Kind, Made),
  made_under(Made, Entry), role_of_step(Entry, /shared).

made_under(Made, Made) :- overfilled(Object), kind(Object, Kind), :match_field(Object, Kind, Made).
made_under(Made, Outer) :- made_under(Made, Entry), previous_entry(Entry, Outer).

want_refinement(Procedure) :- blurs(Procedure, _).

Decl reduced_precision(Actor, Procedure)
  descr [
    doc("The procedure has too many callers to keep apart, and that may change the actor's edges."),
    summary(), hook()].

reduced_precision(Actor, Procedure) :- blurs(Procedure, _), subject(Actor).

# A name that is put together from blurred parts may be one that the code never builds.

blurred(Value) :- blurs(_, Value).
blurred(Value) :- blurred(Object), stored_decisive(Object, _, Value).
blurred(Source) :- blurred(Object), spread_into(Object, Source).

Decl mixed_text(Value)
  descr [doc("The value is a string that is built from what a shared context has blurred.")].

mixed_text(Value) :- blurred(Source), built_from(Value, Source), has_trait(Value, /built).
mixed_text(Value) :- mixed_text(Source), built_from(Value, Source).
