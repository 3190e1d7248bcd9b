# Steps and contexts: how the analysis tells one run of some code from another.
#
# A context stands for one way in which a procedure comes to run. A step is one call, or one read of
# a property, in one context. Work that a model does on behalf of a step, such as running the
# callback of a promise, is a substep of it, named by a role.
#
# Both are lists with the latest entry first, so a context reads like a stack trace:
#
#   []                         the context of every module's top level
#   [Site | Context]           a step
#   [Role | Step]              a substep
#   [Procedure | Step]         the context of a procedure that the step calls
#
# Only this file knows that layout. Every other rule uses the relations below.

Decl step(Step, Site, Context)
  descr [doc("The step is the call or read at this site, in this context."), inline()].

step(Step, Site, Context) :- :match_cons(Step, Site, Context).

Decl site_of(Step, Site)
  descr [doc("The step is at this site of the source. For a substep, this is its role."), inline()].

site_of(Step, Site) :- :match_cons(Step, Site, _).

Decl substep(Step, Role, Parent)
  descr [doc("The step is the work that a model does for the parent step in this role."), inline()].

substep(Step, Role, Parent) :- :match_cons(Step, Role, Parent).

Decl role_of_step(Step, Kind)
  descr [doc("The kind of a substep's role, or /number for a step of the source."), inline()].

role_of_step(Step, Kind) :- :match_cons(Step, Role, _), tag_of(Role, Kind).

Decl origin(Step, Site, Context)
  descr [doc("The call or read in the source on whose behalf the step is taken."), inline()].

origin(Step, Site, Context) :- first_number(Step, Site, Context).

Decl called_context(Context, Procedure, Call)
  descr [doc("The context that the procedure has of its own for this call."), inline()].

called_context(Context, Procedure, Call) :- :match_cons(Context, Procedure, Call).

Decl top_level(Context)
  descr [doc("The context of a module's top level, which runs only once."), inline()].

top_level(Context) :- Context = [].

# Code runs in one of two phases: while the modules load, or while the actor handles a request.

Decl in_handler(Step)
  descr [doc("The step or context is part of handling a request."), inline()].

in_handler(Step) :- fn:list:contains(Step, /handler) = /true .

Decl while_loading(Step)
  descr [doc("The step or context is part of loading the modules."), inline()].

while_loading(Step) :- fn:list:contains(Step, /handler) = /false .

Decl handler_context(Context, Outer)
  descr [doc("A context for work on what Outer set up, once a request is handled."), inline()].

handler_context(Context, Outer) :- :match_cons(Context, /handler, Outer).

Decl platform_step(Step, Point)
  descr [
    doc("A step at this point that is taken for a request, though no code calls it."),
    inline()].

platform_step(Step, Point) :- Step = [Point, /handler].

Decl is_under(Step, Entry)
  descr [doc("This procedure or role is among those that led to the step or context."), inline()].

is_under(Step, Entry) :- fn:list:contains(Step, Entry) = /true .

Decl is_not_under(Step, Entry)
  descr [doc("This procedure or role is not among those that led to the step."), inline()].

is_not_under(Step, Entry) :- fn:list:contains(Step, Entry) = /false .

Decl previous_entry(Step, Previous)
  descr [doc("The step or context without its latest entry."), inline()].

previous_entry(Step, Previous) :- :match_cons(Step, _, Previous).

Decl shared_call(Call, Key, Phase)
  descr [
    doc("The step that stands for all the calls that share a context under this key.",
        "Phase is /handler or /loading."),
    inline()].

shared_call(Call, Key, Phase) :- Call = [{/shared: Key}, Phase].
