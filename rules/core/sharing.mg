# Contexts that several calls share.
#
# Calls of a procedure share a context if they have the same key. The key is the set of tokens of
# the values that they pass and that the procedure wants. So find("users") and find("orders") stay
# apart however often they are called, while a thousand calls of format(event) are analysed once.
#
# A name, a function or an instance is its own token, so sharing never mixes those. Other values
# have a coarser token. mixing.mg notices where that was too coarse.

Decl token(Call, Procedure, Target, Value, Token)
  descr [doc("The call gives the target this value, which counts in its key as this token.")].

token(Call, Procedure, Target, Value, fn:pair(Target, Value)) :-
  want_shared_context(Call, Procedure, Reason), incoming(Call, Procedure, Target, Value),
  kind(Value, Kind), token_by(Reason, Kind, /value).

token(Call, Procedure, Target, Value, fn:pair(Target, Site)) :-
  want_shared_context(Call, Procedure, Reason), incoming(Call, Procedure, Target, Value),
  kind(Value, Kind), token_by(Reason, Kind, /site),
  :match_field(Value, Kind, Made), site_of(Made, Site).

token(Call, Procedure, Target, Value, Target) :-
  want_shared_context(Call, Procedure, Reason), incoming(Call, Procedure, Target, Value),
  kind(Value, Kind), !token_by(Reason, Kind, _).

token_by(Reason, Kind, /value) :-
  :list:member(Reason, [/surplus, /recursion]),
  :list:member(Kind, [/string, /number, /true, /false, /undefined, /optional]).

# A scope is a context, so its kind is /compound.
token_by(/surplus, Kind, /value) :-
  :list:member(Kind, [/text, /function, /instance, /bound, /map, /compound]).

token_by(/surplus, Kind, /value) :- kind_trait(Kind, /foreign), Kind != /library .

# In a recursion, what is made in a context counts by its site, or each round would have a new key.
token_by(/recursion, Kind, /site) :-
  :list:member(Kind, [/object, /array, /text, /function, /instance, /bound]).

# An object counts by its site where the caller writes it or takes it from a module's top level. One
# that the caller only passes on, such as a request, is seldom what tells it from other callers.

token_by(/surplus, /object, /origin).
token_by(/surplus, /array, /origin).

passes_literal(Call, Procedure, Target, Value, Site, Context) :-
  want_shared_context(Call, Procedure, /surplus), incoming(Call, Procedure, Target, Value),
  kind(Value, Kind), token_by(/surplus, Kind, /origin), !self(Procedure, Target),
  :match_field(Value, Kind, Made), origin(Made, Site, Context).

token(Call, Procedure, Target, Value, fn:pair(Target, Site)) :-
  passes_literal(Call, Procedure, Target, Value, Site, Context),
  origin(Call, _, Context).

token(Call, Procedure, Target, Value, fn:pair(Target, Site)) :-
  passes_literal(Call, Procedure, Target, Value, Site, Top),
  top_level(Top).

token(Call, Procedure, Target, Value, Target) :-
  passes_literal(Call, Procedure, Target, Value, _, Context),
  origin(Call, _, Caller), Context != Caller, top_level(Top), Context != Top.

token(Call, Procedure, This, Receiver, Receiver) :-
  want_shared_context(Call, Procedure, /surplus), self(Procedure, This),
  incoming(Call, Procedure, This, Receiver),
  kind(Receiver, Kind), token_by(/surplus, Kind, /origin).

# Some tokens stand for no value.

token(Call, Procedure, /none, /none, Reason) :- want_shared_context(Call, Procedure, Reason).

# The object literals that a loop visits stay apart.
token(Call, Procedure, /none, /none, Label) :-
  want_shared_context(Call, Procedure, _),
  substep(Call, {/item: Label}, _), kind(Label, /object).

# Callers may each fill in the object that a procedure makes for them, so their sites stay apart.

token(Call, Procedure, /none, /none, {/site: Site}) :-
  want_shared_context(Call, Procedure, /surplus), returns_new(Procedure),
  site_of(Call, Site), want_value(Site).

token(Call, Procedure, /none, /none, {/site: Site}) :-
  want_shared_context(Call, Procedure, /recursion),
  origin(Call, Site, _).

returned(Procedure, Variable) :- return(Procedure, Variable).
returned(Procedure, From) :- returned(Procedure, To), assign(To, From).
returned(Procedure, From) :- returned(Procedure, To), assign_in(To, From, _).
returned(Procedure, From) :- returned(Procedure, To), fallback(To, _, From).

returns_new(Procedure) :- returned(Procedure, Variable), is_literal(Variable).
returns_new(Procedure) :- returned(Procedure, Site), arg_count(Site, _).

# Keys are made late, when everything else that can be derived has been. If a call still gets more
# values after that, it gets another, larger key. Its earlier context is then stale: what that gave
# is still true, but it is not the whole truth, so requests made in it do not count.

Decl call_key(Call, Procedure, Key)
  descr [doc("The tokens that the call had at a time when nothing else could be derived."), late()].

call_key(Call, Procedure, Key) :-
  token(Call, Procedure, _, _, _), !own_context(Call, _, Procedure),
  token(Call, Procedure, _, _, Token)
  |> do fn:group_by(Call, Procedure), let Key = fn:collect_distinct(Token).

# A call that keeps getting more values, as in copy = copy.clone(), would get new keys without end.
# So in place of its third key it gets a context of its own, which takes whatever still comes.

Decl nth_key(Invocation, Key, Number)
  descr [doc("A key of this pair of a procedure and a call of it."), numbered()].

nth_key(fn:pair(Procedure, Call), Key, 0) :- call_key(Call, Procedure, Key).

further_call(/restless, fn:pair(Procedure, Call), 0) :-
  nth_key(fn:pair(Procedure, Call), _, 2),
  want_shared_context(Call, Procedure, /surplus).

used_key(Call, Procedure, Key) :- nth_key(fn:pair(Procedure, Call), Key, Number), Number < 2.

used_key(Call, Procedure, Key) :-
  want_shared_context(Call, Procedure, /recursion), call_key(Call, Procedure, Key).

used_key(Call, Procedure, Key) :-
  further_call(/restless, fn:pair(Procedure, Call), Number),
  own_contexts(/restless, Most), Number >= Most,
  call_key(Call, Procedure, Key).

# Keys can hold values that were made in shared contexts, so there may be no end to them. Past the
# limit, all further calls of the procedure share one context, whatever they pass.

Decl numbered_key(Procedure, Key, Number)
  descr [doc("A key of the calls of a procedure."), numbered()].

numbered_key(Procedure, Key, 0) :- used_key(_, Procedure, Key).

most_keys(2000).

Decl final_key(Call, Procedure, Name, Key)
  descr [doc("The call has this key, or /any past the limit. Name is a short form of it.")].

final_key(Call, Procedure, [Actor, Procedure, Number], Key) :-
  used_key(Call, Procedure, Key), numbered_key(Procedure, Key, Number),
  most_keys(Most), Number < Most, subject(Actor).

final_key(Call, Procedure, [Actor, Procedure], /any) :-
  used_key(Call, Procedure, Key), numbered_key(Procedure, Key, Number),
  most_keys(Most), Number >= Most, subject(Actor).

# Entering the context

Decl shares(Call, Shared, Procedure, Key)
  descr [doc("By this key, the call is part of this shared call."), hook()].

shares(Call, Shared, Procedure, Key) :-
  final_key(Call, Procedure, Name, Key), want_shared_context(Call, Procedure, /surplus),
  in_handler(Call), shared_call(Shared, Name, /handler).

shares(Call, Shared, Procedure, Key) :-
  final_key(Call, Procedure, Name, Key), want_shared_context(Call, Procedure, /surplus),
  while_loading(Call), shared_call(Shared, Name, /loading).

enters(Call, Context, Procedure) :-
  shares(Call, Shared, Procedure, _),
  called_context(Context, Procedure, Shared).

value(Context, Target, Value) :-
  shares(Call, Shared, Procedure, Key), token(Call, Procedure, Target, Value, Token),
  Target != /none, kind(Value, Kind), Kind != /data, fn:list:contains(Key, Token) = /true,
  called_context(Context, Procedure, Shared).

value(Context, Target, Value) :-
  shares(Call, Shared, Procedure, /any), incoming(Call, Procedure, Target, Value),
  called_context(Context, Procedure, Shared).

Decl stale(Call, Shared)
  descr [doc("The call was part of this shared call, but later got a larger key.")].

stale(Call, Shared) :-
  shares(Call, Shared, Procedure, Key), shares(Call, Other, Procedure, Larger), Other != Shared,
  Key != /any, longer_list(Key, Larger, Larger).

stale(Call, Shared) :- shares(Call, Shared, Procedure, _), own_context(Call, _, Procedure).

stale(Call, Shared) :-
  shares(Call, _, Procedure, /any),
  shares(Call, Shared, Procedure, Key), Key != /any .

Decl shared_role(Role)
  descr [doc("A step in this role stands for several calls, and shares says which.")].

shared_role(/shared).
shared_role(/recursion).
