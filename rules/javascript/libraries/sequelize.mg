# Sequelize: define(name, columns, {tableName}), Model.init(columns, {tableName}) and
# @Table({tableName}).

sequelize_package("sequelize").
sequelize_package("sequelize-typescript").
orm_package(Import) :- sequelize_package(Import).

# TypeORM has a create too, which stores nothing.
orm_method("create", /insert) :- sequelize_package(Import), imported_package(Import).

uses_sequelize(Actor) :- sequelize_package(Import), loads_package(Import), subject(Actor).

# model_options(Entity, Call, Index): the entity's options are this argument of the call.
model_options({/library: Call}, Call, 2) :- uses_sequelize(_), method_call(Call, _, "define").
model_options(Class, Call, 1) :- uses_sequelize(_), method_call(Call, Class, "init").
model_options(Class, Call, 0) :- uses_sequelize(_), decorated(Class, "", Call).

want_options(Call) :- model_options(_, Call, _).

entity_table(Entity, Table) :-
  model_options(Entity, Call, Index),
  option_of(Call, Index, "tableName", Table).
