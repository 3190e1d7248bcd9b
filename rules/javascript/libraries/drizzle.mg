# Drizzle. A table is what pgTable("orders", ...) and its like give. Any builder may be given one.

drizzle_package(Import) :- sql_package(Import), :string:starts_with(Import, "drizzle-orm").

drizzle_call(Call, Name) :- drizzle_package(Import), package_call(Call, Import, Name).

declares_table(Call) :-
  drizzle_call(Call, Name),
  :string:matches(Name, "^((pg|mysql|sqlite|singlestore)(Table|(Materialized)?View)|table|view)$").

orm_entity(/drizzle, {/library: Call}) :- declares_table(Call).
entity_table({/library: Call}, Name) :- declares_table(Call), argument(Call, 0, Name).

# pgTableCreator(name => `shop_${name}`) gives a function that declares tables under other names.

created_table(Call, Step, Rename) :-
  drizzle_call(Creator, Name), :string:ends_with(Name, "TableCreator"),
  library_call(Call, {/library: Creator}, _), argument(Creator, 0, Rename),
  substep(Step, /table_name, Call).

orm_entity(/drizzle, {/library: Call}) :- created_table(Call, _, _).
callee(Step, Rename, /undefined) :- created_table(_, Step, Rename).
argument(Step, 0, Name) :- created_table(Call, Step, _), argument(Call, 0, Name).
entity_table({/library: Call}, Name) :- created_table(Call, Step, _), result(Step, Name).

# alias(table, name), and the view of pgView(name).as(query)

stands_for_entity({/library: Call}, Entity) :-
  drizzle_call(Call, Name), :list:member(Name, ["alias", "aliasedTable"]),
  argument(Call, 0, Table), stands_for_entity(Table, Entity).

stands_for_entity({/library: Call}, View) :-
  orm_entity(/drizzle, View), library_call(Call, _, View).

spelling(Table, Text, [], 0) :-
  want_text(Table), orm_entity(/drizzle, Table), entity_table(Table, Text), is_text(Text).

drizzle_method("insert", /insert).
drizzle_method("update", /update).
drizzle_method("delete", /delete).

drizzle_method(Name, /select) :-
  :list:member(Name, [
    "from", "$count", "innerJoin", "leftJoin", "rightJoin", "fullJoin", "crossJoin"]).

uses_entity(Call, Op, Entity) :-
  orm_entity(/drizzle, Entity), stands_for_entity(Table, Entity), argument(Call, 0, Table),
  method_call(Call, _, Method), drizzle_method(Method, Op).

want_arguments_of(Call) :-
  drizzle_package(Import), loads_package(Import),
  drizzle_method(Method, _), method_call(Call, /unknown, Method).

attempts(Call, Op, /table) :-
  drizzle_call(Call, Method), drizzle_method(Method, Op), Op != /select .

drizzle_builder({/library: Call}) :- drizzle_call(Call, Method), drizzle_method(Method, _).
drizzle_builder({/library: Call}) :- finds_by_key(Call, _).
drizzle_builder({/library: Call}) :- drizzle_builder(Builder), library_call(Call, _, Builder).
builds_statement(Builder) :- drizzle_builder(Builder).

# db.query.orders.findMany() goes by the key of the table in the schema that drizzle() is given.

finds_by_key(Call, Key) :-
  drizzle_call(Call, Method), :list:member(Method, ["findMany", "findFirst"]),
  library_call(Call, _, Table), member(Table, _, Key).

attempts(Call, /select, /table) :- finds_by_key(Call, _).

drizzle_options(Options) :-
  drizzle_call(Call, "drizzle"), argument(Call, _, Options), kind(Options, /object).

want_property(Options, "schema") :- drizzle_options(Options).
drizzle_schema(Schema) :- drizzle_options(Options), property_value(Options, "schema", /own, Schema).

schema_read(Read, Call, Key) :- finds_by_key(Call, Key), substep(Read, /schema, Call).
property_read(Read, Schema, Key) :- schema_read(Read, _, Key), drizzle_schema(Schema).

uses_entity(Call, /select, Entity) :-
  schema_read(Read, Call, _), result(Read, Table), stands_for_entity(Table, Entity).
