# Branches that a caller decides: a helper that tests its parameter, as in
# switch (action) { case "put": ... }, does for each caller only what that caller asks.
# A test fails only on a value that is known; in doubt, the branch runs.

tests(Context, Region, Test, Value) :- value(Context, Variable, Value), region_test(Region, Variable, Test).

passes_test(Context, Region) :- tests(Context, Region, /truthy, Value), Value != /false .
passes_test(Context, Region) :- tests(Context, Region, /falsy, Value), Value != /true .
passes_test(Context, Region) :- tests(Context, Region, /differs, Value), !literal_case(Region, Value).

compares(Context, Region, Value, Case) :- tests(Context, Region, /equals, Value), region_case(Region, Variable), value(Context, Variable, Case).
passes_test(Context, Region) :- compares(Context, Region, Value, Value).
passes_test(Context, Region) :- compares(Context, Region, Value, _), !:string:matches(Value, "^[^«]*$").
passes_test(Context, Region) :- compares(Context, Region, _, Case), !:string:matches(Case, "^[^«]*$").

# The graph is to hold for any stage's values, also where the environment is handed to a helper.
passes_test(Context, Region) :-
  tests(Context, Region, Test, _), Test != /truthy, Test != /falsy, region_test(Region, Variable, _), load(Variable, Base, _), value(Context, Base, /environment).

literal_case(Region, Text) :- region_test(Region, _, /differs), region_case(Region, Variable), literal(_, Variable, Text).

# nearest_test(Region, Tested): the closest region that has a test, from this one outwards.
has_test(Region) :- region_test(Region, _, _).
nearest_test(Region, Region) :- has_test(Region).
nearest_test(Region, Tested) :- nearest_test(Parent, Tested), region(Region, _, Parent), !has_test(Region).
outer_test(Region, Outer) :- has_test(Region), region(Region, _, Parent), nearest_test(Parent, Outer).
has_outer_test(Region) :- outer_test(Region, _).

entered(Context, Region) :- passes_test(Context, Region), !has_outer_test(Region).
entered(Context, Region) :- passes_test(Context, Region), outer_test(Region, Outer), entered(Context, Outer).

# A call is ruled out only once every value is known, so that a gap in the analysis loses no edge.
# Ask with doubts(Call); skipped(Call) holds if it, or a call on its stack, is in a closed branch.

closed_branch(Context, Region) :- tests(Context, Region, _, _), !passes_test(Context, Region).
closed_branch(Context, Region) :- closed_branch(Context, Outer), outer_test(Region, Outer).

doubts(Rest) :- doubts(Step), closed_branch(_, _), :match_cons(Step, _, Rest).
skipped(Step) :-
  doubts(Step), :match_cons(Step, Site, Context), within(Site, Region), nearest_test(Region, Tested), closed_branch(Context, Tested).
skipped(Step) :- doubts(Step), :match_cons(Step, _, Rest), skipped(Rest).
