# The AWS DataMapper for DynamoDB. It goes by the table of the item's class.

data_mapper_methods(/select, ["get", "query", "scan", "parallelScan"]).
data_mapper_methods(/insert, ["put"]).
data_mapper_methods(/update, ["update"]).
data_mapper_methods(/delete, ["delete"]).

modelled("@aws/dynamodb-data-mapper", "DataMapper().*").
modelled("@aws/dynamodb-data-mapper-annotations", "table").

data_mapper_call(Call, Method) :-
  access_path(Mapper, "@aws/dynamodb-data-mapper", "DataMapper()"),
  method_call(Call, Mapper, Method).

# maps_item(Call, Op, Item): the call is given an instance, its class, {item} or {valueConstructor}.

maps_item(Call, Op, Item) :-
  data_mapper_call(Call, Method), data_mapper_methods(Op, Names), :list:member(Method, Names),
  argument(Call, 0, Item).

maps_item(Call, /update, Class) :-
  data_mapper_call(Call, "executeUpdateExpression"), argument(Call, 2, Class).

# A batch is any iterable of items. That of batchWrite has pairs, such as ["put", item].

mapper_batch("batchGet", /select).
mapper_batch("batchPut", /insert).
mapper_batch("batchDelete", /delete).
mapper_batch("batchWrite", /either).

batch_items(Read, Call, Op) :-
  data_mapper_call(Call, Method), mapper_batch(Method, Op), substep(Read, /mapped_items, Call).

property_read(Read, Items, "[]") :- batch_items(Read, Call, _), argument(Call, 0, Items).
maps_item(Call, Op, Item) :- batch_items(Read, Call, Op), Op != /either, result(Read, Item).
attempts(Call, Op, /table) :- batch_items(_, Call, Op), Op != /either .

write_pair(Call, Pair) :- batch_items(Read, Call, /either), result(Read, Pair).
want_fields(Pair) :- write_pair(_, Pair).
write_kind("put", /insert).
write_kind("delete", /delete).

maps_item(Call, Op, Item) :-
  write_pair(Call, Pair), field(Pair, "0", Kind), write_kind(Kind, Op), field(Pair, "1", Item).

default_name(Call, /insert, /table, "«unknown:»") :-
  batch_items(_, Call, /either), !maps_item(Call, _, _).

item_option(Key) :- :list:member(Key, ["item", "valueConstructor"]).
want_property(Options, Key) :- maps_item(_, _, Options), kind(Options, /object), item_option(Key).

maps_item(Call, Op, Item) :-
  maps_item(Call, Op, Options), kind(Options, /object),
  item_option(Key), field(Options, Key, Item).

mapped_class(Call, Op, Class) :- maps_item(Call, Op, Class), kind(Class, /function).
mapped_class(Call, Op, Class) :- maps_item(Call, Op, Item), instance(_, Class, Item).

attempts(Call, Op, /table) :- maps_item(Call, Op, _).

# A class names its table by @table, or by a property of its prototype under the symbol
# DynamoDbTable. One that does neither has the table of its base class.

mapped_lineage(Class, Class) :- mapped_class(_, _, Class).
mapped_lineage(Class, Base) :- mapped_lineage(Class, Child), parent(Child, Base).

class_table(Class, Table) :-
  decorated(Class, "", Call), modelled_call(Call, "@aws/dynamodb-data-mapper-annotations", "table"),
  argument(Call, 0, Table).

want_property(Class, "prototype") :- mapped_lineage(_, Class).

mapped_prototype(Class, Prototype) :-
  mapped_lineage(_, Class), property_value(Class, "prototype", /own, Prototype).

class_table(Class, Table) :-
  mapped_prototype(Class, Prototype), defines(Prototype, _, Descriptor),
  field(Descriptor, "value", Table), has_trait(Table, /plain), lacks_trait(Table, /list).

# A getter runs on the item, or on the prototype if the call is given a class.

table_holder(Call, Op, Item) :- maps_item(Call, Op, Item), kind(Item, /instance).

table_holder(Call, Op, Prototype) :-
  maps_item(Call, Op, Class), mapped_prototype(Class, Prototype).

want_property(Holder, "DynamoDbTable") :- table_holder(_, _, Holder).

table_getter(Call, Op, Step, Getter, Holder) :-
  table_holder(Call, Op, Holder), property_value(Holder, "DynamoDbTable", /getter, Getter),
  substep(Step, {/table_name: Op}, Call).

callee(Step, Getter, Holder) :- table_getter(_, _, Step, Getter, Holder).
got_table(Call, Op, Table) :- table_getter(Call, Op, Step, _, _), result(Step, Table).

table_heir(Class, Class) :- mapped_class(_, _, Class).

table_heir(Class, Base) :-
  table_heir(Class, Child), !class_table(Child, _), mapped_prototype(Child, Prototype),
  !getter(Prototype, "DynamoDbTable", _), parent(Child, Base).

# The mapper's own tableNamePrefix comes first.

want_path(Call, "maker.0.tableNamePrefix") :- maps_item(Call, _, _).

table_prefix(Call, Prefix) :-
  path_value(Call, "maker.0.tableNamePrefix", Prefix), !basic(Prefix).

want_text(Prefix) :- table_prefix(_, Prefix).
possible_table(Table) :- class_table(_, Table).
possible_table(Table) :- got_table(_, _, Table).
want_text(Table) :- possible_table(Table).
want_exact(Table) :- possible_table(Table).

mapped_table(Call, Op, Table) :- got_table(Call, Op, Table).

mapped_table(Call, Op, Table) :-
  mapped_class(Call, Op, Class), table_heir(Class, Owner), class_table(Owner, Table).

mapped_name(Call, Op, Name) :-
  mapped_table(Call, Op, Table), !mixed_text(Table), final_text(Table, Name).

default_name(Call, Op, /table, Name) :- mapped_name(Call, Op, Name), !table_prefix(Call, _).

default_name(Call, Op, /table, fn:string:concat(Start, Name)) :-
  mapped_name(Call, Op, Name), table_prefix(Call, Prefix), final_text(Prefix, Start).

# What it reads are instances of the class.

result(Call, Item) :-
  data_mapper_call(Call, Method), !mapper_batch(Method, _),
  maps_item(Call, _, Item), kind(Item, /instance).

result(Call, {/array: Call}) :- maps_item(Call, /select, _).
result(Call, {/array: Call}) :- batch_items(_, Call, _).
new_item(Call, Item) :- batch_items(_, Call, _), maps_item(Call, _, Item), kind(Item, /instance).

reads_class(Call, Step, Class) :-
  maps_item(Call, /select, Class), kind(Class, /function),
  substep(Step, /loaded, Call).

constructs(Step, Class) :- reads_class(_, Step, Class).
new_item(Call, Item) :- reads_class(Call, Step, _), instance(Step, _, Item).
