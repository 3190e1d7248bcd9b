# Branches that a caller decides. A helper that tests its parameter, as in
#
#   switch (action) { case "put": ... }
#
# does for each caller only what that caller asks. A test fails only on a value that is known; in
# doubt, the branch runs. A region is a branch, a loop's body or a handler of errors.

# A test is worked out if an assignment in its region is wanted, or if a request lies behind it.

want_region(Region) :- want_value(To), assign_in(To, _, Region).
want_region(Tested) :- want_stack(Step), site_of(Step, Site), site_test(Site, Tested).
want_region(Outer) :- want_region(Region), outer_test(Region, Outer).

want_value(Variable) :- want_region(Region), region_test(Region, Variable, _).
want_value(Variable) :- want_region(Region), region_case(Region, Variable).

Decl tests(Context, Region, Test, Value)
  descr [doc("In this context, the region's test is applied to this value.")].

tests(Context, Region, Test, Value) :-
  value(Context, Variable, Value), region_test(Region, Variable, Test),
  want_region(Region).

Decl passes_test(Context, Region)
  descr [doc("In this context, the region's own test can succeed.")].

passes_test(Context, Region) :- tests(Context, Region, /truthy, Value), Value != /false .

# A text is falsy only if it may be empty, or is the number 0.
passes_test(Context, Region) :-
  tests(Context, Region, /falsy, Value), Value != /true,
  !:string:matches(Value, "^([^«0]|«ref:)").

passes_test(Context, Region) :-
  tests(Context, Region, /differs, Value),
  !literal_case(Region, Value).

literal_case(Region, Text) :-
  region_test(Region, _, /differs), region_case(Region, Variable),
  literal(_, Variable, Text).

compares(Context, Region, Value, Case) :-
  tests(Context, Region, /equals, Value),
  region_case(Region, Variable), value(Context, Variable, Case).

# Only two strings without symbols are certain to differ.
passes_test(Context, Region) :- compares(Context, Region, Value, Value).

passes_test(Context, Region) :-
  compares(Context, Region, Value, _), kind(Value, Kind), Kind != /deferred,
  !:string:matches(Value, "^[^«]*$").

passes_test(Context, Region) :-
  compares(Context, Region, _, Case),
  !:string:matches(Case, "^[^«]*$").

# nearest_test(Region, Tested): the closest region that has a test, from this one outwards.

nearest_test(Region, Region) :- region_test(Region, _, _).

nearest_test(Region, Tested) :-
  nearest_test(Parent, Tested), region(Region, _, Parent),
  !region_test(Region, _, _).

Decl outer_test(Region, Outer)
  descr [doc("Both regions have a test, and Outer is the closest such region around the other.")].

outer_test(Region, Outer) :-
  region_test(Region, _, _), region(Region, _, Parent),
  nearest_test(Parent, Outer).

Decl site_test(Site, Tested)
  descr [doc("This is the closest region around the site that has a test.")].

site_test(Site, Tested) :- nearest_test(Region, Tested), within(Site, Region).

# An assignment in a region counts where the region is entered.

entered(Context, Region) :- passes_test(Context, Region), !outer_test(Region, _).

entered(Context, Region) :-
  passes_test(Context, Region),
  outer_test(Region, Outer), entered(Context, Outer).

want_value(From) :- want_value(To), assign_in(To, From, _).

value(Context, To, Value) :-
  value(Context, From, Value), assign_in(To, From, Region),
  entered(Context, Region).

# A call is ruled out only once every value is known, so that a gap in the analysis loses no edge.

closed_branch(Context, Region) :-
  tests(Context, Region, _, _), !passes_test(Context, Region), !switched_off(Context, Region).

# A variable's value is often a default, which a deployment changes. So it only chooses between
# requests, as a stage does. A request that it merely switches off still counts.

compares_setting(Context, Region, Variable) :-
  tests(Context, Region, Test, Value), :list:member(Test, [/equals, /differs]),
  environment_value(_, Value), is_text(Value), region_test(Region, Variable, Test).

has_alternative(Context, Region) :-
  compares_setting(Context, Region, Variable), compares_setting(Context, Other, Variable),
  passes_test(Context, Other), site_test(Site, Other), step(Step, Site, Context), want_stack(Step).

switched_off(Context, Region) :-
  compares_setting(Context, Region, _), !has_alternative(Context, Region).

closed_branch(Context, Region) :- closed_branch(Context, Outer), outer_test(Region, Outer).

barrier(/closed, Step) :-
  closed_branch(Context, Tested), site_test(Site, Tested),
  step(Step, Site, Context).

Decl skipped(Step)
  descr [doc("Every chain of calls to the step goes through a branch that is not taken.")].

skipped(Step) :- behind_barrier(/closed, Step).
