# Context sensitivity: which calls of a procedure are analysed apart.
#
# A helper such as save(table, item) must not mix its callers' tables. So a call gets a context of
# its own, and so does each object that is made in it. For a small function that is all there is to
# it. But the number of chains of calls is exponential, so three things keep the cost down:
#
#   sharing.mg     after an actor's first few hundred calls, calls share a context where they pass
#                  the same names, functions and receiver
#   recursion.mg   so do the calls of a procedure that is already running
#   mixing.mg      if sharing turns out to blur a request, the procedure is refined: the actor is
#                  analysed again, and the calls of that procedure get contexts of their own

Decl invokes(Call, Procedure, Scope)
  descr [doc("The step runs this procedure, whose function was made in Scope."), hook()].

Decl enters(Call, Context, Procedure)
  descr [doc("The step runs the procedure in this context."), hook()].

frame(Context, Procedure) :- enters(_, Context, Procedure).

invokes(Call, Procedure, Scope) :-
  callee(Call, Callee, _), made_at(Callee, /function, Procedure, Scope),
  !continuation(Procedure, _).

# The calls that are not recursive are numbered as they are found: for each procedure, and in all.

Decl call_of(Procedure, Call, Number)
  descr [doc("A call of the procedure that is not recursive."), numbered()].

call_of(Procedure, Call, 0) :-
  invokes(Call, Procedure, _),
  origin(Call, _, Caller), is_not_under(Caller, Procedure).

Decl further_call(Group, Invocation, Number)
  descr [
    doc("A pair of a procedure and a call of it that is not its first. Each refined procedure",
        "has a",
        "group of its own, and all the others are /usual."),
    numbered(), hook()].

first_calls(3).

further_call(/usual, fn:pair(Procedure, Call), 0) :-
  call_of(Procedure, Call, Number), first_calls(Most), Number >= Most,
  !refined(Procedure).

further_call({/refined: Procedure}, fn:pair(Procedure, Call), 0) :-
  call_of(Procedure, Call, Number), first_calls(Most), Number >= Most,
  refined(Procedure).

Decl own_contexts(Group, Most)
  descr [doc("This many further calls of such a group get a context of their own.")].

own_contexts(/usual, 200).
own_contexts(/refined, 1000).
own_contexts(/restless, 1000).

Decl own_context(Call, Context, Procedure)
  descr [doc("The step runs the procedure in this context, which no other call shares.")].

own_context(Call, Context, Procedure) :-
  call_of(Procedure, Call, Number), first_calls(Most), Number < Most,
  called_context(Context, Procedure, Call).

own_context(Call, Context, Procedure) :-
  further_call(Group, fn:pair(Procedure, Call), Number),
  tag_of(Group, Tag), own_contexts(Tag, Most), Number < Most,
  called_context(Context, Procedure, Call).

enters(Call, Context, Procedure) :- own_context(Call, Context, Procedure).

value(Context, Target, Value) :-
  own_context(Call, Context, Procedure),
  incoming(Call, Procedure, Target, Value).

Decl want_shared_context(Call, Procedure, Reason)
  descr [doc("The call is to share a context, because it is /surplus or a /recursion."), hook()].

want_shared_context(Call, Procedure, /surplus) :-
  further_call(Group, fn:pair(Procedure, Call), Number),
  tag_of(Group, Tag), own_contexts(Tag, Most), Number >= Most.
