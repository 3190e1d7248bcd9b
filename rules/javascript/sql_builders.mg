# What the query builders share: how a table is named, and what a chain of calls does to it.

Decl names_table(Call, Op, Value)
  descr [
    doc('The call does Op to the tables of this value: "shop.orders as o", a list of such names,',
        "an object of aliases, or an entity."),
    hook()].

Decl names_subquery(Name)
  descr [doc("A builder gives this name to a query, as WITH does, so it is no table."), hook()].

want_fields(Tables) :- names_table(_, _, Tables), has_trait(Tables, /literal).

names_table(Call, Op, Table) :-
  names_table(Call, Op, Tables), has_trait(Tables, /literal), field(Tables, _, Table).

uses_entity(Call, Op, Entity) :- names_table(Call, Op, Entity), orm_entity(_, Entity).

table_text(Call, Op, Value) :-
  names_table(Call, Op, Value), has_trait(Value, /plain), lacks_trait(Value, /literal).

want_text(Value) :- table_text(_, _, Value).
want_exact(Value) :- table_text(_, _, Value).

Decl built_table(Call, Op, Name)
  descr [doc("The call does Op to the table with this name, which has no schema or alias.")].

built_table(Call, Op, Name) :-
  table_text(Call, Op, Value), text_of(Value, Text),
  captured_around_symbols(Text, "^(?:[^ .]+[.])?([^ ,.(_-][^ ]*|_\\w+)", Name).

uses_resource(Call, Op, /table, Name) :- built_table(Call, Op, Name).
not_a_resource(Call, Name) :- built_table(Call, _, Name), names_subquery(Name).

# Knex and Objection have no method that runs a query. One that nothing makes a write is a read.

Decl query_start(Call, Table)
  descr [doc("The step starts a query on this table, or gives its chain this table."), hook()].

Decl query_methods(Op, Names)
  descr [doc("These methods of a builder make its query do Op."), hook()].

Decl query_chain(Call)
  descr [doc("The step gives a builder."), hook()].

query_chain(Call) :- query_start(Call, _).
query_chain(Call) :- query_link(Call, _).
builds_statement({/library: Call}) :- query_chain(Call).

# An awaited builder is also its rows, and the methods of Objection's rows begin with $.
query_link(Call, Earlier) :-
  query_chain(Earlier), library_call(Call, Callee, {/library: Earlier}),
  member(Callee, _, Method), !:string:starts_with(Method, "$").

query_verb(Call, Op) :-
  query_chain(Call), method_call(Call, _, Method),
  query_methods(Op, Names), :list:member(Method, Names).

from_start(Start, Start) :- query_start(Start, _).
from_start(Call, Start) :- from_start(Earlier, Start), query_link(Call, Earlier).

verb_before(Call, Op) :- query_link(Call, Earlier), query_verb(Earlier, Op).
verb_before(Call, Op) :- query_link(Call, Earlier), verb_before(Earlier, Op).

# start_does(Start, Call, Op): the verb comes after the table, or before it as in del().from(table).
start_does(Start, Call, Op) :- from_start(Call, Start), query_verb(Call, Op).
start_does(Start, Start, Op) :- query_start(Start, _), verb_before(Start, Op).

names_table(Call, Op, Table) :- start_does(Start, Call, Op), query_start(Start, Table).

Decl plain_query(Call, Start)
  descr [doc("The step runs the query of Start, whose chain has no verb."), late()].

plain_query(Start, Start) :- query_start(Start, _), in_handler(Start), !start_does(Start, _, _).

plain_query(Call, Start) :-
  from_start(Call, Start), while_loading(Start), in_handler(Call), !start_does(Start, _, _).

names_table(Call, /select, Table) :- plain_query(Call, Start), query_start(Start, Table).

names_table(Call, /select, Table) :-
  query_chain(Call), method_call(Call, _, Method), :string:matches(Method, "^join$|Join$|^using$"),
  argument(Call, 0, Table).

names_subquery(Name) :-
  query_chain(Call), method_call(Call, _, Method),
  :string:matches(Method, "^with(Recursive|(Not)?Materialized)?$"), argument(Call, 0, Name).
