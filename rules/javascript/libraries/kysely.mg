# Kysely. Its builders are also passed to callbacks, so a method counts on any object that is not
# read, in a function that loads the package.

kysely_method("selectFrom", /select).
kysely_method("insertInto", /insert).
kysely_method("replaceInto", /insert).
kysely_method("updateTable", /update).
kysely_method("mergeInto", /update).
kysely_method("deleteFrom", /delete).

kysely_method(Name, /select) :-
  :list:member(Name, ["innerJoin", "leftJoin", "rightJoin", "fullJoin", "crossJoin", "using"]).

kysely_method("with", /none).
kysely_method("withRecursive", /none).

kysely_call(Call, Op) :-
  loads_package("kysely"), kysely_method(Method, Op),
  method_call(Call, Builder, Method), lacks_trait(Builder, /own_methods).

want_arguments_of(Call) :- kysely_call(Call, _).
names_table(Call, Op, Table) :- kysely_call(Call, Op), Op != /none, argument(Call, 0, Table).

names_subquery(Name) :-
  kysely_call(Call, /none), argument(Call, 0, Text), captured(Text, "^(\\w+)", Name).

builds_statement({/library: Call}) :- kysely_call(Call, _).
