# SQL and PartiQL: the tables that a statement names. A statement that is certainly sent always has
# an effect, on a table that is not known if need be.

Decl statement(Call, Value)
  descr [doc("The step sends this value to a database, if it reads as a statement."), hook()].

Decl sends_statement(Call)
  descr [doc("The step certainly sends a statement, whether or not it can be read."), hook()].

want_text(Value) :- statement(_, Value).
want_exact(Value) :- statement(_, Value).
want_stack(Call) :- sends_statement(Call).

uses_resource(Call, Op, /table, Table) :-
  statement(Call, Value), text_of(Value, Text),
  sql_table(Text, Op, Table).

# Past a hundred spellings, those that are not listed may name other tables.

crowded_statement(Call, Op) :-
  statement(Call, Value), crowded(Value), text_of(Value, Text),
  sql_table(Text, Op, _).

gap(Call, "too-many-names") :- crowded_statement(Call, _).
uses_named(Call, Op, /table, "«unknown:»") :- crowded_statement(Call, Op).

# Statements that cannot be read

Decl read_statement(Call)
  descr [doc("The step's statement is understood, from its text or by a model."), hook()].

read_statement(Call) :- statement(Call, Value), text_of(Value, Text), is_sql(Text).
read_statement_at(Site) :- sends_statement(Call), read_statement(Call), origin(Call, Site, _).

Decl unread_statement(Call)
  descr [doc("The step sends a statement whose text is not known."), hook()].

unread_statement(Call) :- sends_statement(Call), origin(Call, Site, _), !read_statement_at(Site).

# A run that a library is only assumed to make lacks its arguments, so it says nothing by itself.
# Nor does one without a value, since nearly any property may be undefined.
unread_statement(Call) :-
  sends_statement(Call), statement(Call, Value), Value != /undefined,
  !read_statement(Call), !behind_barrier(/assumed, Call).

gap(Call, "unresolved-statement") :- unread_statement(Call).

# What it does is not known either. It is drawn as a read, which triggers nothing.
uses_named(Call, /select, /table, "«unknown:»") :- unread_statement(Call).
