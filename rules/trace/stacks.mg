# What lies around a request or a response: the branches and loops of every procedure on the chains
# of calls that lead to it, and who waits for whom.

Decl stacked(Step)
  descr [doc("The step or context is on the way to a request or a response.")].

Decl comes_from(Step, Outer)
  descr [doc("A stacked step or context comes straight from this one.")].

stacked(Call) :- performs(_, Call, _, _, _).
stacked(Call) :- responds_by(_, Call, _).
stacked(Outer) :- comes_from(_, Outer).

comes_from(Step, Outer) :-
  stacked(Step), role_of_step(Step, Role), !shared_role(Role),
  previous_entry(Step, Outer).

comes_from(Shared, Call) :- stacked(Shared), shared_by(Shared, Call).

Decl stacked_site(Step, Site)
  descr [doc("A stacked step is at this site, or a stacked context is of this procedure.")].

stacked_site(Step, Site) :- stacked(Step), site_of(Step, Site), type_of(Site, /number).

Decl entered_by(Context, Call)
  descr [doc("A stacked context is entered by this call, or by this call among others.")].

entered_by(Context, Call) :-
  stacked(Context), called_context(Context, Procedure, Call), procedure(Procedure, _, _),
  role_of_step(Call, Role), !shared_role(Role).

entered_by(Context, Call) :-
  stacked(Context), called_context(Context, _, Shared),
  shared_by(Shared, Call).

Decl step_trait(Step, Trait)
  descr [doc("The stacked step is a substep whose role has this trait.")].

step_trait(Step, Trait) :- stacked(Step), role_of_step(Step, Role), role_trait(Role, Trait).

Decl runs_under(Step, Trait)
  descr [doc("Some chain of calls to the step has a substep whose role has this trait.")].

runs_under(Step, Trait) :- step_trait(Step, Trait).
runs_under(Step, Trait) :- runs_under(Outer, Trait), comes_from(Step, Outer).

# Conditions

Decl around(Site, Region)
  descr [doc("A stacked site is in this region, at any depth.")].

around(Site, Region) :- stacked_site(_, Site), within(Site, Region).
around(Site, Parent) :- around(Site, Region), region(Region, _, Parent), region(Parent, _, _).

Decl condition_at(Step, Point, Kind)
  descr [
    doc("The step runs only if something at Point lets it: a /branch, a handler of errors",
        "(/catch), or a library that was given a function and may not call it (/branch).")].

condition_at(Step, Region, Kind) :-
  stacked_site(Step, Site), around(Site, Region),
  region(Region, Kind, _), Kind != /loop .

condition_at(Step, Point, Kind) :-
  step_trait(Step, Trait), conditional_trait(Trait, Kind),
  substep(Step, _, Parent), site_of(Parent, Point), position(Point, _, _).

conditional_trait(/on_error, /catch).
conditional_trait(/optional, /branch).

Decl guarded(Step)
  descr [doc("Every chain of calls to the step has a condition.")].

unconditional(Top) :- stacked(Top), top_level(Top).
unconditional(Step) :- unconditional(Outer), comes_from(Step, Outer), !condition_at(Step, _, _).
guarded(Step) :- stacked(Step), !unconditional(Step).

# Waiting. The promise of a site goes on along its chain, as in send().promise().then(next).

Decl promise_chain(Site, Link)
  descr [doc("The promise of a stacked site goes on to this site, or is this site's.")].

promise_chain(Site, Site) :- stacked_site(_, Site).
promise_chain(Site, Next) :- promise_chain(Site, Link), promise_link(Link, Next).

Decl passed_up(Site)
  descr [doc("Whoever waits for the procedure waits for the call at this site.")].

passed_up(Site) :- promise_chain(Site, Last), result_use(Last, Usage), Usage != /discarded .
passed_up(Site) :- stacked_site(_, Site), iterate(_, Site, _, _).

Decl dropped(Site)
  descr [doc("Nothing can wait for the call at this site, or for what its callback returns.")].

dropped(Site) :- promise_chain(Site, Last), result_use(Last, /discarded), !promise_link(Last, _).
dropped(Site) :- stacked_site(_, Site), drops_results(Site), iterates_at(Site).
