# The chains of calls that lead to a step, for the few steps where that matters, such as a request.
#
# Each step has one outer step, except that a shared call has all the calls that share it. So the
# chains form a graph, and a question about "every chain" is one about paths from its roots.

Decl want_stack(Step)
  descr [doc("Asks for the steps and contexts that lead to this one."), hook()].

Decl outer_step(Step, Outer)
  descr [doc("The step or context comes straight from this one.")].

outer_step(Step, Outer) :-
  want_stack(Step), role_of_step(Step, Role), !shared_role(Role),
  previous_entry(Step, Outer).

outer_step(Shared, Call) :- want_stack(Shared), shares(Call, Shared, _, _).
want_stack(Outer) :- outer_step(_, Outer).

Decl barrier(Kind, Step)
  descr [doc("Chains of calls that go through this step are of this kind."), hook()].

Decl behind_barrier(Kind, Step)
  descr [doc("Every chain of calls to the step goes through a barrier of this kind.")].

has_barrier(Kind) :- barrier(Kind, _).
has_barrier(/closed) :- stale(_, _).
clear_way(Kind, Top) :- has_barrier(Kind), top_level(Top).

clear_way(Kind, Step) :-
  clear_way(Kind, Outer), outer_step(Step, Outer),
  !barrier(Kind, Step), !stale(Outer, Step).

behind_barrier(Kind, Step) :- has_barrier(Kind), want_stack(Step), !clear_way(Kind, Step).

Decl shared_by(Shared, Call)
  descr [
    doc("The call is one of those that a shared call stands for, on the way to a request."),
    summary()].

shared_by(Shared, Call) :-
  want_stack(Shared), shares(Call, Shared, _, _),
  !stale(Call, Shared), !behind_barrier(/closed, Call).
