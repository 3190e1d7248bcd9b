# The chains of calls as a graph, which `trace` and `prewarm` walk to put a function's effects in
# order. Steps are given by number, so that the walk need not know what they are made of.

Decl numbered_step(Group, Step, Number)
  descr [doc("A stacked step or context, and the number that stands for it."), numbered()].

numbered_step(/all, Step, 0) :- stacked(Step).

Decl step_number(Step, Number)
  descr [doc("The number that stands for a stacked step or context."), inline()].

step_number(Step, Number) :- numbered_step(/all, Step, Number).

Decl trace_link(Outer, Inner)
  descr [doc("The step Inner comes straight from Outer. Recursion makes cycles of these links.")].

trace_link(OuterNumber, InnerNumber) :-
  comes_from(Inner, Outer),
  step_number(Outer, OuterNumber), step_number(Inner, InnerNumber).

Decl trace_point(Step, Point)
  descr [
    doc("The step is at this site, or runs this procedure. The sites of a procedure are numbered",
        "in the order of evaluation.")].

trace_point(Number, Point) :- stacked_site(Step, Point), step_number(Step, Number).

Decl trace_mark(Step, Mark)
  descr [
    doc("The step /enters its procedure, runs /later than the code that started it, is /awaited",
        "with all the callbacks inside it, or is a /guess at what a library calls.")].

trace_mark(Number, Mark) :- step_mark(Step, Mark), step_number(Step, Number).

step_mark(Context, /enters) :- entered_by(Context, _).
step_mark(Step, /awaited) :- step_trait(Step, /awaited).
step_mark(Step, /guess) :- step_trait(Step, /optional).
step_mark(Step, /later) :- step_trait(Step, /later).

step_mark(Step, /later) :-
  step_trait(Step, /later_if_dropped),
  origin(Step, Site, _), dropped(Site).

Decl trace_region(Step, Region, Kind, File, Line)
  descr [doc("The step runs inside this /branch, /loop or /catch. Outer regions sort first.")].

trace_region(Number, Region, Kind, File, Line) :-
  step_region(Step, Region, Kind),
  step_number(Step, Number), position(Region, File, Line).

step_region(Step, Region, Kind) :- condition_at(Step, Region, Kind).
step_region(Step, Site, /loop) :- stacked_site(Step, Site), iterates_at(Site).

step_region(Step, Region, /loop) :-
  stacked_site(Step, Site),
  around(Site, Region), region(Region, /loop, _).
