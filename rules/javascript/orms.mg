# What the object-relational mappers share. Each one's file says what its entities are, how they
# name their tables, and what its methods do.

Decl orm_entity(Orm, Entity)
  descr [doc("The value, a class or a model, is an entity of this mapper."), hook()].

Decl entity_table(Entity, Table)
  descr [doc("The entity is stored in the table that this value names."), hook()].

Decl entity_default(Entity, Text)
  descr [doc("The entity has this table, unless entity_table gives another."), hook()].

Decl uses_entity(Call, Op, Entity)
  descr [doc("The call does Op to the entity's table."), hook()].

attempts(Call, Op, /table) :- uses_entity(Call, Op, _).

uses_resource(Call, Op, /table, Table) :-
  uses_entity(Call, Op, Entity), entity_table(Entity, Table).

default_name(Call, Op, /table, Text) :-
  uses_entity(Call, Op, Entity), !entity_table(Entity, _), entity_default(Entity, Text).

Decl class_name(Class, Name)
  descr [doc("The class has this name in the source."), inline()].

class_name(Class, Name) :- made_at(Class, /function, Procedure, _), procedure(Procedure, _, Name).

# Methods

Decl orm_methods(Orm, Of, Op, Names)
  descr [
    doc("These methods of an /entity or of a /row do Op to its table. The Op /rows marks those",
        "that give rows, and /same those that give the entity again."),
    hook()].

Decl orm_method(Orm, Of, Name, Op)
  descr [doc("The rows of orm_methods, one name at a time.")].

orm_method(Orm, Of, Name, Op) :- orm_methods(Orm, Of, Op, Names), :list:member(Name, Names).

Decl stands_for_entity(Value, Entity)
  descr [doc("The value is the entity itself, or has its methods, as a repository does."), hook()].

stands_for_entity(Entity, Entity) :- orm_entity(_, Entity).

Decl entity_call(Call, Op, Entity)
  descr [doc("The step calls a method for the entity, which has this Op in orm_methods."), hook()].

entity_call(Call, Op, Entity) :-
  stands_for_entity(Value, Entity), method_call(Call, Value, Method),
  orm_entity(Orm, Entity), orm_method(Orm, /entity, Method, Op).

entity_call(Call, Op, Entity) :-
  row_of(Row, Entity), method_call(Call, Row, Method),
  orm_entity(Orm, Entity), orm_method(Orm, /row, Method, Op).

uses_entity(Call, Op, Entity) :- entity_call(Call, Op, Entity), Op != /rows, Op != /same .
stands_for_entity({/library: Call}, Entity) :- entity_call(Call, /same, Entity).

# Rows. One value stands for a row and for a list of rows.

Decl row_of(Value, Entity)
  descr [doc("The value is a row of the entity, or a list of its rows."), hook()].

row_of(Instance, Entity) :- orm_entity(_, Entity), instance(_, Entity, Instance).
row_of({/library: Call}, Entity) :- orm_entity(_, Entity), constructs(Call, Entity).
row_of({/library: Call}, Entity) :- entity_call(Call, /rows, Entity).
result(Call, {/library: Call}) :- entity_call(Call, /rows, _).

row_of(Member, Entity) :-
  row_of(Rows, Entity), member(Member, Rows, Key), :string:matches(Key, "^(|\\[\\]|[0-9]+|rows)$").

# @InjectRepository(Entity) and @InjectModel(Entity) give the entity itself.

slot_token(Class, Slot, Entity) :-
  decorated(Class, Slot, Call),
  argument(Call, 0, Entity), orm_entity(_, Entity).

injected(Entity, Entity) :- want_token(Entity), orm_entity(_, Entity).
