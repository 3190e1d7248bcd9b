# Variables that belong to another procedure: captured ones, globals and the exports of modules.

# Captured variables. A module runs once, so its variables are those of the top level.

want_value(Outer) :- want_value(Variable), capture(_, _, Outer, Variable).

module_value(Procedure, Variable, Value) :-
  want_value(Variable), capture(Procedure, /module, Outer, Variable),
  top_level(Top), value(Top, Outer, Value).

value(Context, Variable, Value) :-
  frame(Context, Procedure),
  module_value(Procedure, Variable, Value).

# encloses(Scope, Context, Procedure): the function that runs in Context was made in Scope.

uses_scope(Procedure) :- want_value(Variable), capture(Procedure, /outer, _, Variable).
uses_scope(Procedure) :- want_value(Outer), capture_write(Procedure, /outer, Outer, _).

incoming(Call, Procedure, {/scope: Procedure}, Scope) :-
  invokes(Call, Procedure, Scope),
  uses_scope(Procedure).

encloses(Scope, Context, Procedure) :- value(Context, {/scope: Procedure}, Scope).

value(Context, Variable, Value) :-
  encloses(Scope, Context, Procedure),
  capture(Procedure, /outer, Outer, Variable), want_value(Variable),
  value(Scope, Outer, Value).

want_value(From) :- want_value(Outer), capture_write(_, _, Outer, From).

value(Top, Outer, Value) :-
  value(_, From, Value), capture_write(_, /module, Outer, From),
  top_level(Top).

value(Scope, Outer, Value) :-
  value(Context, From, Value), capture_write(Procedure, /outer, Outer, From),
  encloses(Scope, Context, Procedure).

# Globals

Decl built_in_global(Language, Name, Value)
  descr [doc("In this language, the global name has this value from the start."), hook()].

uses_global(Context, Variable, Name) :-
  global(Procedure, Variable, Name),
  evaluated(Context, Procedure, Variable).

value(Context, Variable, Value) :-
  uses_global(Context, Variable, Name),
  actor_language(Language), built_in_global(Language, Name, Value).

want_value(From) :- uses_global(_, _, Name), global_write(Name, From), reached_owner(From).
want_owner(From) :- global_write(_, From).
reached_owner(From) :- reached(Procedure), owner(From, Procedure), global_write(_, From).
assigned_global(Name, Value) :- value(_, From, Value), global_write(Name, From).

value(Context, Variable, Value) :-
  uses_global(Context, Variable, Name),
  assigned_global(Name, Value).

value(Context, Variable, /undefined) :- uses_global(Context, Variable, Name), global_write(Name, _).

value(Context, Variable, /unknown) :-
  uses_global(Context, Variable, Name),
  actor_language(Language), !built_in_global(Language, Name, _), !global_write(Name, _).

# Modules. Importing one runs its top level, whether or not its exports are wanted.

Decl loads_module(Module)
  descr [doc("The subject runs the module's top level."), hook()].

Decl want_exports(Module)
  descr [doc("What the module exports can matter."), hook()].

Decl exports(Module, Value)
  descr [doc("The module exports this value.")].

frame(Top, Module) :- loads_module(Module), top_level(Top).
want_value(Variable) :- want_exports(Module), module(Module, _, Variable).
exports(Module, Value) :- top_level(Top), value(Top, Variable, Value), module(Module, _, Variable).

loads_module(Module) :- reached(Procedure), import(Procedure, _, Module).

imports(Context, Variable, Module) :-
  import(Procedure, Variable, Module),
  evaluated(Context, Procedure, Variable).

want_exports(Module) :- imports(_, _, Module).
value(Context, Variable, Value) :- imports(Context, Variable, Module), exports(Module, Value).

# An import whose path is computed loads the module that the path names, or else each that fits.

want_owner(Specifier) :- import_candidate(_, Specifier, _, _).
computed_import(Procedure, Path) :- import_candidate(_, Path, _, _), owner(Path, Procedure).
want_value(Specifier) :- reached(Procedure), computed_import(Procedure, Specifier).
specifies(Context, From, Specifier) :- value(Context, From, Specifier), computed_import(_, From).
want_key(Specifier) :- specifies(_, _, Specifier).
want_exact(Specifier) :- specifies(_, _, Specifier).

chosen_import(Context, Variable, Module) :-
  specifies(Context, From, Specifier), key(Specifier, Name),
  import_candidate(Variable, From, Name, Module).

chosen_import(Context, Variable, Module) :-
  specifies(Context, From, Specifier), read_key(Specifier, "[]"),
  import_candidate(Variable, From, _, Module).

loads_module(Module) :- chosen_import(_, _, Module).

imports(Context, Variable, Module) :-
  chosen_import(Context, Variable, Module), want_value(Variable).
