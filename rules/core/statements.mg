# SQL and PartiQL: the tables that a statement names.

Decl statement(Call, Value)
  descr [doc("The step sends this value to a database, if it reads as a statement."), hook()].

want_text(Value) :- statement(_, Value).
want_exact(Value) :- statement(_, Value).

uses_resource(Call, Op, /table, Table) :-
  statement(Call, Value), text_of(Value, Text),
  sql_table(Text, Op, Table).

gap(Call, "too-many-names") :-
  statement(Call, Value), crowded(Value), uses_resource(Call, _, /table, _).
