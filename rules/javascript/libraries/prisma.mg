# Prisma: client.order.findMany() uses the table of the schema's model Order. A client may be
# generated anywhere, extended or passed to a transaction, so it is not traced.

uses_prisma(Actor) :- loads_package(Import), :string:contains(Import, "prisma"), subject(Actor).

prisma_methods(/select, [
  "findUnique", "findUniqueOrThrow", "findFirst", "findFirstOrThrow", "findMany", "count",
  "aggregate", "groupBy"]).
prisma_methods(/insert, ["create", "createMany", "createManyAndReturn", "upsert"]).
prisma_methods(/update, ["update", "updateMany", "updateManyAndReturn", "upsert"]).
prisma_methods(/delete, ["delete", "deleteMany"]).
prisma_method(Name, Op) :- prisma_methods(Op, Names), :list:member(Name, Names).

delegate_call(Call, Op, Delegate) :-
  uses_prisma(_), prisma_method(Method, Op), method_call(Call, Delegate, Method),
  has_trait(Delegate, /unread).

prisma_call(Call, Op, Model) :-
  delegate_call(Call, Op, Delegate), member(Delegate, _, Key),
  capitalised(Key, Capital), prisma_model(Model, _), capitalised(Model, Capital).

uses_model_of(Call, Op, Model) :- prisma_call(Call, Op, Model).

uses_resource(Call, Op, /table, Table) :-
  uses_model_of(Call, Op, Model), prisma_model(Model, Table).

attempts(Call, Op, /table) :-
  delegate_call(Call, Op, Delegate), from_package(Delegate, "@prisma/client"),
  member(Delegate, _, _).

# prisma_input(Call, Model, Use, Value): the value is a part of the call's input that is about the
# model. A relation that is named there is read, unless it is part of the data that is /written.

want_arguments_of(Call) :- prisma_call(Call, _, _).
prisma_input(Call, Model, /read, Input) :- prisma_call(Call, _, Model), argument(Call, 0, Input).

prisma_object(Call, Model, Usage, Input) :-
  prisma_input(Call, Model, Usage, Input), kind(Input, /object).

want_fields(List) :- prisma_input(_, _, _, List), kind(List, /array).

prisma_input(Call, Model, Usage, Item) :-
  prisma_input(Call, Model, Usage, List), kind(List, /array), field(List, _, Item).

prisma_key(Key, /read) :-
  :list:member(Key, [
    "include", "select", "where", "_count", "some", "every", "none", "is", "isNot", "AND", "OR",
    "NOT"]).

prisma_key(Key, /written) :- :list:member(Key, ["data", "create", "update"]).

want_property(Input, Key) :- prisma_object(_, _, _, Input), prisma_key(Key, _).

prisma_input(Call, Model, Usage, Value) :-
  prisma_object(Call, Model, _, Input), prisma_key(Key, Usage), field(Input, Key, Value).

want_property(Input, Field) :- prisma_object(_, Model, _, Input), prisma_relation(Model, Field, _).

related_input(Call, Other, Usage, Value) :-
  prisma_object(Call, Model, Usage, Input), prisma_relation(Model, Field, Other),
  field(Input, Field, Value), Value != /false .

prisma_input(Call, Other, Usage, Value) :- related_input(Call, Other, Usage, Value).
uses_model_of(Call, /select, Other) :- related_input(Call, Other, /read, _).

nested_write(Key, Op) :- prisma_method(Key, Op), Op != /select .
nested_write("connectOrCreate", /insert).

uses_model_of(Call, Op, Other) :-
  related_input(Call, Other, /written, Writes), made_at(Writes, /object, Point, _),
  own_key(Point, Key), nested_write(Key, Op).
