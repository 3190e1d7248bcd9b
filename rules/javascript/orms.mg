# What the object-relational mappers share. Each one's file says how an entity names its table.

Decl orm_package(Import)
  descr [doc("The package is an object-relational mapper."), hook()].

Decl entity_table(Entity, Table)
  descr [
    doc("The entity, a class or a model, is stored in the table that this value names."),
    hook()].

Decl stands_for_entity(Value, Entity)
  descr [doc("The value is the entity itself, its repository, or a query on it."), hook()].

Decl orm_method(Name, Op)
  descr [doc("This method of an entity or of its repository does Op to its table."), hook()].

orm_methods(/select, [
  "find", "findBy", "findOne", "findOneBy", "findOneOrFail", "findOneByOrFail", "findAndCount",
  "findAndCountAll", "findAll", "findByPk", "findById", "findByIds", "count", "countBy", "exists",
  "getMany", "getOne", "getManyAndCount"]).
orm_methods(/insert, [
  "insert", "save", "upsert", "bulkCreate", "findOrCreate", "insertAndFetch", "insertGraph"]).
orm_methods(/update, [
  "update", "save", "upsert", "increment", "decrement", "softDelete", "patch",
  "patchAndFetchById"]).
orm_methods(/delete, ["delete", "remove", "destroy", "deleteById"]).

orm_method(Name, Op) :-
  orm_package(Import), imported_package(Import),
  orm_methods(Op, Names), :list:member(Name, Names).

stands_for_entity(Entity, Entity) :- entity_table(Entity, _).

stands_for_entity({/library: Call}, Entity) :-
  stands_for_entity(Query, Entity), method_call(Call, Query, Method),
  :string:matches(Method, "^createQueryBuilder$|[wW]here|Join|^orderBy$").

uses_resource(Call, Op, /table, Table) :-
  stands_for_entity(Value, Entity), method_call(Call, Value, Method), orm_method(Method, Op),
  entity_table(Entity, Table).

# manager.find(Entity, ...)
uses_resource(Call, Op, /table, Table) :-
  entity_table(Entity, Table), argument(Call, 0, Entity),
  method_call(Call, Manager, Method), orm_method(Method, Op), has_trait(Manager, /unread).

# getRepository(Entity) stands for the entity, as any wrapper does for its first argument.

result(Call, Entity) :-
  entity_table(Entity, _), argument(Call, 0, Entity),
  method_call(Call, _, "getRepository").

result(Call, Entity) :-
  entity_table(Entity, _), argument(Call, 0, Entity),
  library_call(Call, Callee, _), member(Callee, _, "getRepository").

# @InjectRepository(Entity)

slot_token(Class, Slot, Entity) :-
  decorated(Class, Slot, Call),
  argument(Call, 0, Entity), entity_table(Entity, _).

injected(Entity, Entity) :- want_token(Entity), entity_table(Entity, _).
