# Sequelize: define(name, columns, options), Model.init(columns, options) and @Table(options).

uses_sequelize(Actor) :-
  :list:member(Import, ["sequelize", "sequelize-typescript"]),
  loads_package(Import), subject(Actor).

modelled("sequelize-typescript", "Table").

# model_options(Entity, Call, Index): the entity's options are this argument of the call.

defines_model(Call) :- uses_sequelize(_), method_call(Call, _, "define").
model_options({/library: Call}, Call, 2) :- defines_model(Call).
result(Call, {/library: Call}) :- defines_model(Call).

model_options(Class, Call, 1) :-
  uses_sequelize(_), library_call(Call, _, Class), method_call(Call, Class, "init"),
  kind(Class, /function).

result(Call, Class) :- model_options(Class, Call, 1).

model_options(Class, Call, 0) :-
  decorated(Class, "", Call), modelled_call(Call, "sequelize-typescript", "Table").

# @Table may also stand without brackets.
bare_table(Class) :-
  access_path(Table, "sequelize-typescript", "Table"), value(Context, Variable, Table),
  decorator(Owner, "", Variable), value(Context, Owner, Class).

orm_entity(/sequelize, Entity) :- model_options(Entity, _, _).
orm_entity(/sequelize, Class) :- bare_table(Class).
want_options(Call) :- model_options(_, Call, _).

model_option(Entity, Key, Value) :-
  model_options(Entity, Call, Index), option_of(Call, Index, Key, Value).

entity_table(Entity, Table) :- model_option(Entity, "tableName", Table).

# By default the table is the model's name in the plural. The connection's define option gives
# defaults for every model.

given_model_name({/library: Call}, Name) :- defines_model(Call), argument(Call, 0, Name).
given_model_name(Entity, Name) :- model_option(Entity, "modelName", Name).
model_name(Entity, Name) :- given_model_name(Entity, Name), is_text(Name).

model_name(Class, Name) :-
  orm_entity(/sequelize, Class), !given_model_name(Class, _), class_name(Class, Name).

connects_sequelize(Call) :-
  :list:member(Import, ["sequelize", "sequelize-typescript"]), from_package(Class, Import),
  constructs(Call, Class).

want_options(Call) :- connects_sequelize(Call).

naming_option(Entity, Key) :- model_option(Entity, Key, /true).

naming_option(Entity, Key) :-
  connects_sequelize(Call), option_of(Call, _, "define", Defaults), field(Defaults, Key, /true),
  orm_entity(/sequelize, Entity), !model_option(Entity, Key, /false).

entity_default(Entity, Name) :- model_name(Entity, Name), naming_option(Entity, "freezeTableName").

plural_name(Entity, Plural) :-
  model_name(Entity, Name), !naming_option(Entity, "freezeTableName"), plural(Name, Plural).

entity_default(Entity, Name) :- plural_name(Entity, Name), !naming_option(Entity, "underscored").

entity_default(Entity, Table) :-
  plural_name(Entity, Name), naming_option(Entity, "underscored"),
  text_edited(/snake_case, Name, "", "", Table).

# A model is also found by its name: sequelize.models.Order and sequelize.model("Order").

known_as(Entity, Name) :- given_model_name(Entity, Name).
known_as(Class, Name) :- orm_entity(/sequelize, Class), class_name(Class, Name).

property_value(Models, Name, /own, Entity) :-
  known_as(Entity, Name), want_property(Models, Name), member(Models, _, "models").

result(Call, Entity) :-
  known_as(Entity, Name), argument(Call, 0, Name), method_call(Call, _, "model").

result(Call, Entity) :-
  orm_entity(/sequelize, Entity), argument(Call, 0, Entity), method_call(Call, _, "getRepository").

# Methods

orm_methods(/sequelize, /entity, /select, [
  "findAll", "findByPk", "findById", "findOne", "findAndCountAll", "findOrBuild", "findOrCreate",
  "findCreateFind", "count", "aggregate", "max", "min", "sum"]).
orm_methods(/sequelize, /entity, /insert, [
  "create", "bulkCreate", "upsert", "findOrCreate", "findCreateFind"]).
orm_methods(/sequelize, /entity, /update, [
  "update", "upsert", "increment", "decrement", "restore"]).
orm_methods(/sequelize, /entity, /delete, ["destroy", "truncate"]).
orm_methods(/sequelize, /entity, /same, ["scope", "unscoped", "schema"]).
orm_methods(/sequelize, /entity, /rows, [
  "findAll", "findByPk", "findById", "findOne", "findAndCountAll", "findOrBuild", "findOrCreate",
  "findCreateFind", "create", "bulkCreate", "upsert", "build", "bulkBuild"]).
orm_methods(/sequelize, /row, /select, ["reload"]).
orm_methods(/sequelize, /row, /update, ["update", "increment", "decrement", "restore"]).
orm_methods(/sequelize, /row, /delete, ["destroy"]).

# Saving inserts a row that is new, and updates one that came from the database.

built_row(Row) :- row_of(Row, _), kind(Row, /instance).
built_row({/library: Call}) :- orm_entity(/sequelize, Entity), constructs(Call, Entity).

built_row({/library: Call}) :-
  entity_call(Call, /rows, _), method_call(Call, _, Method), :string:matches(Method, "[bB]uild$").

saves_row(Call, Row, Entity) :-
  row_of(Row, Entity), method_call(Call, Row, "save"), orm_entity(/sequelize, Entity).

uses_entity(Call, /insert, Entity) :- saves_row(Call, Row, Entity), built_row(Row).

uses_entity(Call, /update, Entity) :-
  saves_row(Call, Row, Entity), Row = {/library: Made}, entity_call(Made, /select, _).

uses_entity(Call, /update, Entity) :-
  saves_row(Call, Row, Entity), Row = {/library: Made}, entity_call(Made, /insert, _).

uses_entity(Call, /update, Entity) :- saves_row(Call, Row, Entity), member(Row, _, _).

# findAll({include: [Customer, {model: Line, include: Product}]})

sequelize_include(Call, Options) :-
  entity_call(Call, /select, Entity), orm_entity(/sequelize, Entity),
  argument(Call, _, Options), kind(Options, /object).

want_property(Options, Key) :-
  sequelize_include(_, Options), kind(Options, /object), include_key(Key).
want_fields(List) :- sequelize_include(_, List), kind(List, /array).
include_key(Key) :- :list:member(Key, ["include", "model"]).

sequelize_include(Call, Value) :-
  sequelize_include(Call, Options), kind(Options, /object),
  include_key(Key), property_value(Options, Key, /own, Value).

sequelize_include(Call, Item) :-
  sequelize_include(Call, List), kind(List, /array), field(List, _, Item).

uses_entity(Call, /select, Entity) :-
  sequelize_include(Call, Value), stands_for_entity(Value, Entity).

# The layout that sequelize-cli generates files each model as db[model.name].
library_text(Member, Name) :-
  given_model_name(Entity, Name), is_text(Name), member(Member, Entity, "name").
