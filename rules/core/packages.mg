# What importing a package gives: a value that a model supplies, or else a library's object.

Decl package_of(Variable, Import)
  descr [doc("The import that fills this variable is of this package or sub-path."), hook()].

Decl imported_package(Import)
  descr [doc("Some module of the application imports this package.")].

imported_package(Import) :- package_of(_, Import).

Decl requires(Step, Import)
  descr [doc("The step imports this package, and its result is wanted."), hook()].

requires(Step, Import) :-
  import_package(Procedure, Variable, _), package_of(Variable, Import),
  evaluated(Context, Procedure, Variable), step(Step, Variable, Context).

Decl loads_package(Import)
  descr [doc("The subject's code imports this package.")].

loads_package(Import) :-
  reached(Procedure), import_package(Procedure, Variable, _),
  package_of(Variable, Import).

loads_package(Import) :- requires(_, Import).

Decl package_value(Language, Import, Value)
  descr [doc("In this language, importing the package gives this value."), hook()].

result(Step, Value) :-
  requires(Step, Import),
  actor_language(Language), package_value(Language, Import, Value).

result(Step, {/library: Import}) :-
  requires(Step, Import),
  actor_language(Language), !package_value(Language, Import, _).

# Some models apply to whatever comes from a package, by any chain of calls and members.

Decl want_from_package(Import)
  descr [doc("Asks which library objects come from this package."), hook()].

Decl from_package(Value, Import)
  descr [doc("The value is the package, or a member or result of something that comes from it.")].

from_package({/library: Import}, Import) :- requires(_, Import), want_from_package(Import).
from_package(Member, Import) :- from_package(Base, Import), member(Member, Base, _).

from_package({/library: Call}, Import) :-
  from_package(Callee, Import), library_call(Call, Callee, _).

Decl package_call(Call, Import, Name)
  descr [doc("The step calls a member of this name that comes from the package."), inline()].

package_call(Call, Import, Name) :-
  from_package(Callee, Import), library_call(Call, Callee, _), member(Callee, _, Name).

# Others ask the other way round, about a few values.

Decl want_package(Value)
  descr [doc("Asks which package this library object comes from."), hook()].

Decl package_behind(Value, Import)
  descr [doc("Like from_package, for the values of want_package.")].

taken_from(Member, Base) :- want_package(Member), member(Member, Base, _).

taken_from({/library: Call}, Callee) :-
  want_package({/library: Call}), library_call(Call, Callee, _).

want_package(Source) :- taken_from(_, Source).

package_behind({/library: Import}, Import) :- want_package({/library: Import}), is_text(Import).
package_behind(Value, Import) :- taken_from(Value, Source), package_behind(Source, Import).
