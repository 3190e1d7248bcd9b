# TypeORM: entities, repositories, the entity manager and the query builder.

# @Entity("name"), @Entity({name}) or, by default, the class's name in snake case.

modelled("typeorm", Name) :-
  :list:member(Name, [
    "Entity", "ViewEntity", "ChildEntity", "EntitySchema", "EntityRepository",
    "OneToOne", "OneToMany", "ManyToOne", "ManyToMany"]).

entity_decorator(Class, Call) :-
  decorated(Class, "", Call), modelled_call(Call, "typeorm", Name),
  :list:member(Name, ["Entity", "ViewEntity"]).

orm_entity(/typeorm, Class) :- entity_decorator(Class, _).
want_options(Call) :- entity_decorator(_, Call).

entity_table(Class, Table) :-
  entity_decorator(Class, Call), argument(Call, 0, Table), has_trait(Table, /plain).

entity_table(Class, Table) :- entity_decorator(Class, Call), option_of(Call, 0, "name", Table).
typeorm_name(Class, Name) :- entity_decorator(Class, _), class_name(Class, Name).

entity_default(Entity, Table) :-
  typeorm_name(Entity, Name), text_edited(/snake_case, Name, "", "", Table).

child_entity(Class, Base) :-
  decorated(Class, "", Call), modelled_call(Call, "typeorm", "ChildEntity"), parent(Class, Base).

orm_entity(/typeorm, Class) :- child_entity(Class, _).
entity_table(Class, Table) :- child_entity(Class, Base), entity_table(Base, Table).
entity_default(Class, Table) :- child_entity(Class, Base), entity_default(Base, Table).

entity_schema({/library: Call}, Call) :- modelled_call(Call, "typeorm", "EntitySchema").
want_options(Call) :- entity_schema(_, Call).
orm_entity(/typeorm, Entity) :- entity_schema(Entity, _).
typeorm_name(Entity, Name) :- entity_schema(Entity, Call), option_of(Call, 0, "name", Name).

entity_table(Entity, Table) :- entity_schema(Entity, Call), option_of(Call, 0, "tableName", Table).

# entity_argument(Call, Entity): the first argument is the entity, or its name.

uses_typeorm(Actor) :- loads_package("typeorm"), subject(Actor).
entity_argument(Call, Entity) :- orm_entity(/typeorm, Entity), argument(Call, 0, Entity).

entity_argument(Call, Entity) :-
  typeorm_name(Entity, Name), argument(Call, 0, Name), method_call(Call, _, _).

# Repositories. A class that extends BaseEntity has the same methods.

orm_methods(/typeorm, /entity, Op, Names) :-
  typeorm_finders(Names), :list:member(Op, [/select, /rows]).

typeorm_finders([
  "find", "findBy", "findOne", "findOneBy", "findOneOrFail", "findOneByOrFail", "findOneById",
  "findByIds", "findAndCount", "findAndCountBy", "preload", "findTrees", "findRoots",
  "findDescendants", "findDescendantsTree", "findAncestors", "findAncestorsTree"]).

orm_methods(/typeorm, /entity, /select, [
  "count", "countBy", "exist", "exists", "existsBy", "sum", "average", "minimum", "maximum",
  "countDescendants", "countAncestors"]).
orm_methods(/typeorm, /entity, /rows, ["create", "merge", "save"]).
orm_methods(/typeorm, /entity, /insert, ["insert", "save", "upsert"]).
orm_methods(/typeorm, /entity, /update, [
  "update", "updateAll", "save", "upsert", "increment", "decrement", "softDelete", "softRemove",
  "restore", "recover"]).
orm_methods(/typeorm, /entity, /delete, ["delete", "deleteAll", "remove", "clear"]).
orm_methods(/typeorm, /entity, /same, ["extend", "getRepository"]).
orm_methods(/typeorm, /row, /select, ["reload"]).
orm_methods(/typeorm, /row, /insert, ["save"]).
orm_methods(/typeorm, /row, /update, ["save", "softRemove", "recover"]).
orm_methods(/typeorm, /row, /delete, ["remove"]).

# typeorm_call(Call, Name): a function of the package, or a method of what may be a manager.

typeorm_call(Call, Name) :-
  from_package(Callee, "typeorm"), library_call(Call, Callee, /undefined), member(Callee, _, Name).

typeorm_call(Call, Name) :-
  uses_typeorm(_), manager_method(Name), method_call(Call, Manager, Name),
  has_trait(Manager, /unread).

typeorm_call(Call, Name) :-
  uses_typeorm(_), manager_method(Name), method_call(Call, /unknown, Name).

manager_method(Name) :- orm_method(/typeorm, /entity, Name, _).

manager_method(Name) :-
  :list:member(Name, [
    "getTreeRepository", "getCustomRepository", "withRepository", "createQueryBuilder"]).

gets_repository(Call) :- typeorm_call(Call, "getRepository").
gets_repository(Call) :- typeorm_call(Call, "getTreeRepository").
result(Call, Entity) :- gets_repository(Call), entity_argument(Call, Entity).
result(Call, Repository) :- typeorm_call(Call, "withRepository"), argument(Call, 0, Repository).

# A repository whose entity is not known still has an effect.

attempts(Call, Op, /table) :-
  gets_repository(Made), method_call(Call, {/library: Made}, Method),
  orm_method(/typeorm, /entity, Method, Op), Op != /rows, Op != /same .

# The application's own repositories: extend({...}), @EntityRepository(Entity), or a subclass of
# Repository that calls super(Entity, manager).

stands_for_entity(Methods, Entity) :-
  stands_for_entity(Repository, Entity), method_call(Call, Repository, "extend"),
  argument(Call, 0, Methods).

stands_for_entity(Instance, Entity) :-
  decorated(Class, "", Call), modelled_call(Call, "typeorm", "EntityRepository"),
  entity_argument(Call, Entity), instance(_, Class, Instance).

constructs(Call, Class) :- typeorm_call(Call, "getCustomRepository"), argument(Call, 0, Class).

stands_for_entity(Instance, Entity) :-
  entity_argument(Call, Entity), library_call(Call, Base, Instance), kind(Instance, /instance),
  member(Base, _, Name), :string:ends_with(Name, "Repository"), Name != "getRepository".

# The manager is given the entity first, or else rows of it.

entity_call(Call, Op, Entity) :-
  typeorm_call(Call, Method), entity_argument(Call, Entity),
  orm_method(/typeorm, /entity, Method, Op).

manages_rows(Call, Op, Rows) :-
  typeorm_call(Call, Method), orm_method(/typeorm, /row, Method, Op), argument(Call, 0, Rows).

want_fields(Rows) :- manages_rows(_, _, Rows), kind(Rows, /array).

manages_rows(Call, Op, Row) :-
  manages_rows(Call, Op, Rows), kind(Rows, /array), field(Rows, _, Row).

entity_call(Call, Op, Entity) :- manages_rows(Call, Op, Row), row_of(Row, Entity).

attempts(Call, Op, /table) :-
  manages_rows(Call, Op, _), library_call(Call, _, Manager), from_package(Manager, "typeorm").

modelled("class-transformer", Name) :-
  imported_package("typeorm"), :list:member(Name, ["plainToClass", "plainToInstance"]).

row_of({/library: Call}, Entity) :-
  modelled_call(Call, "class-transformer", _), entity_argument(Call, Entity).

# Relations: @ManyToOne(() => Customer) lets a query join the member by its name.

relation_decorator(Class, Member, Step, Call) :-
  decorated(Class, Member, Call), modelled_call(Call, "typeorm", Name),
  :string:matches(Name, "To(One|Many)$"), substep(Step, /related, Call).

callee(Step, Function, /undefined) :-
  relation_decorator(_, _, Step, Call), argument(Call, 0, Function), plain_function(Function).

related_entity(Class, Member, Other) :-
  relation_decorator(Class, Member, Step, _), result(Step, Other), orm_entity(/typeorm, Other).

# find({relations: ["customer.address"]}) and find({relations: {customer: {address: true}}})

finds_with(Call, Entity, Options) :-
  entity_call(Call, /select, Entity), related_entity(Entity, _, _),
  argument(Call, _, Options), kind(Options, /object).

want_property(Options, "relations") :- finds_with(_, _, Options).

loads_related(Call, Entity, Relations) :-
  finds_with(Call, Entity, Options), property_value(Options, "relations", /own, Relations).

want_fields(Relations) :- loads_related(_, _, Relations), has_trait(Relations, /literal).

loads_related(Call, Entity, Path) :-
  loads_related(Call, Entity, Paths), kind(Paths, /array), field(Paths, _, Path).

loads_related(Call, Other, Rest) :-
  loads_related(Call, Entity, Relations), related_entity(Entity, Member, Other),
  field(Relations, Member, Rest), Rest != /false .

loads_related(Call, Other, Rest) :-
  loads_related(Call, Entity, Path), captured(Path, "^([^.]+)", Member),
  related_entity(Entity, Member, Other), captured(Path, "^[^.]+[.]?(.*)", Rest).

uses_entity(Call, /select, Entity) :- loads_related(Call, Entity, _).

# The query builder. typeorm_builder(Builder, Op, Target) follows a chain of calls, in which Op is
# the latest verb and Target is an entity, the name of a table, or /none.

typeorm_builder({/library: Call}, /select, Entity) :-
  stands_for_entity(Repository, Entity), method_call(Call, Repository, Method),
  :string:matches(Method, "^create\\w*QueryBuilder$").

typeorm_builder({/library: Call}, /select, Target) :-
  typeorm_call(Call, "createQueryBuilder"), entity_argument(Call, Target).

typeorm_builder({/library: Call}, /select, /none) :- typeorm_call(Call, "createQueryBuilder").

builder_verb("insert", /insert).
builder_verb("update", /update).
builder_verb("softDelete", /update).
builder_verb("restore", /update).
builder_verb("delete", /delete).
builder_verb("subQuery", /select).

builder_step(Call, Method, Op, Target) :-
  typeorm_builder(Builder, Op, Target), method_call(Call, Builder, Method).

result(Call, {/library: Call}) :- typeorm_builder({/library: Call}, _, _).
builds_statement(Builder) :- typeorm_builder(Builder, _, _).

typeorm_builder({/library: Call}, Op, Target) :-
  builder_step(Call, Method, Op, Target), !builder_verb(Method, _),
  !:string:matches(Method, "^(from|into|execute|stream|get(One|Many|Raw|Count|Exists).*)$").

typeorm_builder({/library: Call}, Op, Target) :-
  builder_step(Call, Method, _, Target), builder_verb(Method, Op).

retargets(Call, Op) :- builder_step(Call, Method, Op, _), :list:member(Method, ["from", "into"]).
retargets(Call, /update) :- builder_step(Call, "update", _, _).
typeorm_builder({/library: Call}, Op, /none) :- retargets(Call, Op).
typeorm_builder({/library: Call}, Op, Entity) :- retargets(Call, Op), entity_argument(Call, Entity).

typeorm_builder({/library: Call}, Op, Table) :-
  retargets(Call, Op), argument(Call, 0, Table), is_text(Table).

runs_builder(Call, Op, Target) :-
  builder_step(Call, Method, Op, Target),
  :string:matches(Method, "^(execute|stream|get(One|Many|Raw|Count|Exists|Query$).*)$").

attempts(Call, Op, /table) :- runs_builder(Call, Op, _).
uses_entity(Call, Op, Entity) :- runs_builder(Call, Op, Entity), orm_entity(/typeorm, Entity).
row_of({/library: Call}, Entity) :- runs_builder(Call, /select, Entity), orm_entity(_, Entity).

default_name(Call, Op, /table, Table) :-
  runs_builder(Call, Op, Table), :string:matches(Table, "^[^ (]+$"), !typeorm_name(_, Table).

# A join names an entity, or a relation as "alias.member". A subquery's builder is a parameter.

builder_join(Call, Target) :-
  builder_step(Call, Method, _, Target), :string:matches(Method, "^(inner|left)Join|^addFrom$").

joined_value(Call, Value) :- builder_join(Call, _), argument(Call, Index, Value), Index < 2.
uses_entity(Call, /select, Entity) :- joined_value(Call, Entity), orm_entity(/typeorm, Entity).

joins_relation(Call, Other) :-
  builder_join(Call, Target), joined_value(Call, Path), captured(Path, "^\\w+[.](\\w+)$", Member),
  joinable_entity(Target, Entity), related_entity(Entity, Member, Other).

joinable_entity(Entity, Entity) :- builder_join(_, Entity).
joinable_entity(Target, Other) :- builder_join(Call, Target), uses_entity(Call, /select, Other).
uses_entity(Call, /select, Entity) :- joins_relation(Call, Entity).

argument(Step, 0, {/library: Call}) :-
  builder_step(Call, _, _, _), argument(Call, _, Function), plain_function(Function),
  substep(Step, /assumed, Call).

uses_entity(Call, /select, Entity) :-
  builder_step(Call, "from", /select, _), entity_argument(Call, Entity).
