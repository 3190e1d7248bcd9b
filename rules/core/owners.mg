# The procedure that a variable belongs to.
#
# A statement such as `config.table = name` has an effect though nothing wants its result, so its
# variables are wanted as soon as their procedure runs. The facts name the procedure only where a
# value is made, so these rules go back to such a place. They run once, not for each actor.

Decl want_owner(Variable)
  descr [doc("Asks for the procedure that the variable belongs to."), hook()].

Decl owner(Variable, Procedure)
  descr [doc("The variable belongs to this procedure.")].

copied_from(To, From) :- want_owner(To), assign(To, From).
copied_from(To, From) :- want_owner(To), assign_in(To, From, _).
copied_from(To, From) :- want_owner(To), fallback(To, From, _).
copied_from(To, From) :- want_owner(To), load(To, From, _).
copied_from(To, From) :- want_owner(To), load_computed(To, From, _).
copied_from(To, From) :- want_owner(To), load_item(To, From, _).

want_owner(From) :- copied_from(_, From).
owner(To, Procedure) :- copied_from(To, From), owner(From, Procedure).

owner(Variable, Procedure) :- want_owner(Variable), literal(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), constant(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), concat(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), allocate(Procedure, Variable).
owner(Variable, Procedure) :- want_owner(Variable), allocate_array(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), closure(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), param(Procedure, _, Variable).
owner(Variable, Procedure) :- want_owner(Variable), rest_param(Procedure, _, Variable).
owner(Variable, Procedure) :- want_owner(Variable), named_param(Procedure, _, Variable).
owner(Variable, Procedure) :- want_owner(Variable), rest_named_param(Procedure, Variable).
owner(Variable, Procedure) :- want_owner(Variable), self(Procedure, Variable).
owner(Variable, Procedure) :- want_owner(Variable), capture(Procedure, _, _, Variable).
owner(Variable, Procedure) :- want_owner(Variable), global(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), import(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), import_package(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), call(Procedure, Variable, _).
owner(Variable, Procedure) :- want_owner(Variable), call_method(Procedure, Variable, _, _).
owner(Variable, Procedure) :- want_owner(Variable), call_computed(Procedure, Variable, _, _).
owner(Variable, Procedure) :- want_owner(Variable), call_on(Procedure, Variable, _, _).
owner(Variable, Procedure) :- want_owner(Variable), construct(Procedure, Variable, _).
