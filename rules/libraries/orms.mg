# Object-relational mappers whose source names the table: TypeORM, Sequelize and Objection.
#
#   entity_table(Entity, Table)
#   stands_for_entity(Value, Entity)   the entity itself, its repository, or a query on it

orm_package("typeorm"). orm_package("sequelize"). orm_package("sequelize-typescript"). orm_package("objection").
uses_orm(Import) :- requires(_, Import), orm_package(Import).

orm_methods(/select, ["find", "findBy", "findOne", "findOneBy", "findOneOrFail", "findOneByOrFail", "findAndCount", "findAndCountAll",
  "findAll", "findByPk", "findById", "findByIds", "count", "countBy", "exists", "getMany", "getOne", "getManyAndCount"]).
orm_methods(/insert, ["insert", "save", "upsert", "bulkCreate", "findOrCreate", "insertAndFetch", "insertGraph"]).
orm_methods(/update, ["update", "save", "upsert", "increment", "decrement", "softDelete", "patch", "patchAndFetchById"]).
orm_methods(/delete, ["delete", "remove", "destroy", "deleteById"]).
orm_method(Method, Op) :- orm_methods(Op, Methods), :list:member(Method, Methods), orm_package(Import), imported_package(Import).
orm_method("create", /insert) :- imported_package("sequelize"). # TypeORM's create stores nothing

# @Entity("name"), @Entity({name}) or, by default, the class's name in snake case.
modelled("typeorm", "Entity").
entity_decorator(Class, Call) :- decorated(Class, "", Call), modelled_call(Call, "typeorm", "Entity").
entity_table(Class, Table) :- entity_decorator(Class, Call), argument(Call, 0, Table), is_text(Table).
entity_table(Class, Table) :- entity_decorator(Class, Call), argument(Call, 0, Options), field(Options, "name", Table).
entity_table(Class, Table) :-
  entity_decorator(Class, Call), :match_cons(Call, Site, _), arg_count(Site, 0),
  :match_field(Class, /function, Procedure), procedure(Procedure, _, Name), text_edited("snakeCase", Name, "", "", Table).

# sequelize.define(name, columns, {tableName}), Model.init(columns, {tableName}), @Table({tableName})
entity_table({/library: Call}, Table) :- uses_orm(_), sends(Call, _, "define"), argument(Call, 2, Options), field(Options, "tableName", Table).
entity_table(Class, Table) :- uses_orm(_), sends(Call, Class, "init"), argument(Call, 1, Options), field(Options, "tableName", Table).
entity_table(Class, Table) :- uses_orm(_), decorated(Class, "", Call), argument(Call, 0, Options), field(Options, "tableName", Table).

# Objection: static tableName
objection_query(Call, Class) :- uses_orm("objection"), sends(Call, Class, "query"), :match_field(Class, /function, _).
reads(fn:list:cons(/table_name, Call), Class, "tableName") :- objection_query(Call, Class).
entity_table(Class, Table) :- objection_query(Call, Class), yields(fn:list:cons(/table_name, Call), Table), Table != /undefined .

stands_for_entity(Entity, Entity) :- entity_table(Entity, _).
stands_for_entity({/library: Call}, Class) :- objection_query(Call, Class).
stands_for_entity({/library: Call}, Entity) :- stands_for_entity(Query, Entity), sends(Call, Query, Method), :string:matches(Method, "^createQueryBuilder$|[wW]here|Join|^orderBy$").
slot_token(Class, Slot, Entity) :- decorated(Class, Slot, Call), argument(Call, 0, Entity), entity_table(Entity, _). # @InjectRepository

# getRepository(Entity) stands for the entity, as any wrapper does for its first argument.
yields(Call, Entity) :- entity_table(Entity, _), argument(Call, 0, Entity), sends(Call, _, "getRepository").
yields(Call, Entity) :- entity_table(Entity, _), argument(Call, 0, Entity), library_call(Call, Callee, _), member(_, Callee, _, "getRepository").
supply(Entity, Entity) :- needs_token(Entity), entity_table(Entity, _).

identifies(Call, Op, /table, Table) :- stands_for_entity(Value, Entity), sends(Call, Value, Method), orm_method(Method, Op), entity_table(Entity, Table).
identifies(Call, Op, /table, Table) :-
  entity_table(Entity, Table), argument(Call, 0, Entity), sends(Call, Manager, Method), orm_method(Method, Op),
  unread_kind(Kind), :match_field(Manager, Kind, _).
