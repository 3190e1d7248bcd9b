# The AWS DataMapper for DynamoDB. It goes by the table of the item's class.

mapper_methods("@aws/dynamodb-data-mapper", /select, ["get", "query", "scan", "parallelScan"]).
mapper_methods("@aws/dynamodb-data-mapper", /insert, ["put"]).
mapper_methods("@aws/dynamodb-data-mapper", /update, ["update"]).
mapper_methods("@aws/dynamodb-data-mapper", /delete, ["delete"]).

modelled("@aws/dynamodb-data-mapper", "DataMapper().*").
modelled("@aws/dynamodb-data-mapper-annotations", "table").

# maps_item(Call, Op, Item): the first argument is an instance, its class, or {item}.

maps_item(Call, Op, Item) :-
  access_path(Mapper, "@aws/dynamodb-data-mapper", "DataMapper()"),
  method_call(Call, Mapper, Method), mapper_method("@aws/dynamodb-data-mapper", Method, Op),
  argument(Call, 0, Item).

want_property(Options, "item") :- maps_item(_, _, Options), kind(Options, /object).

maps_item(Call, Op, Item) :-
  maps_item(Call, Op, Options), kind(Options, /object),
  field(Options, "item", Item).

mapped_class(Call, Op, Class) :- maps_item(Call, Op, Class), kind(Class, /function).
mapped_class(Call, Op, Class) :- maps_item(Call, Op, Item), instance(_, Class, Item).

attempts(Call, Op, /table) :- maps_item(Call, Op, _).
uses_resource(Call, Op, /table, Table) :- mapped_class(Call, Op, Class), class_table(Class, Table).

# A class names its table by @table, or by a property of its prototype under the symbol
# DynamoDbTable.

class_table(Class, Table) :-
  decorated(Class, "", Call), modelled_call(Call, "@aws/dynamodb-data-mapper-annotations", "table"),
  argument(Call, 0, Table).

want_property(Class, "prototype") :- mapped_class(_, _, Class).

mapped_prototype(Call, Class, Prototype) :-
  mapped_class(Call, _, Class),
  property_value(Class, "prototype", /own, Prototype).

class_table(Class, Table) :-
  mapped_prototype(_, Class, Prototype), defines(Prototype, _, Descriptor),
  field(Descriptor, "value", Table), is_text(Table).

want_property(Prototype, "DynamoDbTable") :- mapped_prototype(_, _, Prototype).

table_getter(Class, Step, Getter) :-
  mapped_prototype(Call, Class, Prototype), getter(Prototype, "DynamoDbTable", Getter),
  substep(Step, /table_name, Call).

callee(Step, Getter, /undefined) :- table_getter(_, Step, Getter).
class_table(Class, Table) :- table_getter(Class, Step, _), result(Step, Table).

# What it reads are instances of the class.

result(Call, Item) :- maps_item(Call, _, Item), kind(Item, /instance).
result(Call, {/array: Call}) :- maps_item(Call, /select, _).

reads_class(Call, Step, Class) :-
  maps_item(Call, /select, Class), kind(Class, /function),
  substep(Step, /loaded, Call).

constructs(Step, Class) :- reads_class(_, Step, Class).
new_item(Call, Item) :- reads_class(Call, Step, _), instance(Step, _, Item).
