# DynamoDB mappers. mapper(Import, Object, Place) says where the table's name is for the methods
# of an object, and mapper_methods(Import, Op, Names) what they do.

library_operation(Import, fn:string:concat(Object, ".", Method), Op, /table, Place) :-
  imported_package(Import), mapper(Import, Object, Place), mapper_methods(Import, Op, Methods), :list:member(Method, Methods).

# Dynamoose: the table has the model's name, unless an option or a Table gives another.

modelled("dynamoose", Path) :- :list:member(Path, ["Table", "model().*", "model()().*"]).
model_of({/library: Call}, Call) :- modelled_call(Call, "dynamoose", "model").
model_of({/library: Call}, Model) :- modelled_call(Call, "dynamoose", "model()"), library_call(Call, Class, _), model_of(Class, Model).
uses_model(Call, Op, Model) :- model_of(Object, Model), sends(Call, Object, Method), mapper_methods("dynamoose", Op, Methods), :list:member(Method, Methods).

table_option(Model, Table) :- model_of(_, Model), argument(Model, 2, Options), field(Options, "tableName", Table).
table_option(Model, Table) :-
  modelled_call(Call, "dynamoose", "Table"), argument(Call, 0, Table), argument(Call, 1, Models), field(Models, _, Class), model_of(Class, Model).
has_table_option(Model) :- table_option(Model, _).

attempts(Call, Op, /table) :- uses_model(Call, Op, _).
identifies(Call, Op, /table, Table) :- uses_model(Call, Op, Model), table_option(Model, Table).
wanted(Name) :- uses_model(_, _, Model), argument(Model, 0, Name).
default_name(Call, Op, /table, Text) :- uses_model(Call, Op, Model), !has_table_option(Model), argument(Model, 0, Name), spelled(Name, Text).

mapper_methods("dynamoose", /select, ["get", "query", "scan", "batchGet", "queryOne"]).
mapper_methods("dynamoose", /insert, ["create", "save", "batchPut"]).
mapper_methods("dynamoose", /update, ["update"]).
mapper_methods("dynamoose", /delete, ["delete", "batchDelete"]).

mapper("dynamodb-toolbox", "Table()", "maker.0.name").
mapper("dynamodb-toolbox", "Entity()", "maker.0.table.maker.0.name").
mapper_methods("dynamodb-toolbox", /select, ["get", "query", "scan", "batchGet"]).
mapper_methods("dynamodb-toolbox", /insert, ["put"]).
mapper_methods("dynamodb-toolbox", /update, ["update"]).
mapper_methods("dynamodb-toolbox", /delete, ["delete"]).

# From version 1 on it is entity.build(PutItemCommand).
modelled("dynamodb-toolbox", Path) :- toolbox_command(Path, _).
modelled("dynamodb-toolbox", fn:string:concat(Object, ".build")) :- mapper("dynamodb-toolbox", Object, _).
toolbox_command("GetItemCommand", /select). toolbox_command("QueryCommand", /select). toolbox_command("ScanCommand", /select).
toolbox_command("PutItemCommand", /insert). toolbox_command("UpdateItemCommand", /update). toolbox_command("DeleteItemCommand", /delete).
toolbox_command("UpdateAttributesCommand", /update). toolbox_command("BatchGetRequest", /select). toolbox_command("GetTransaction", /select).
toolbox_command("PutTransaction", /insert). toolbox_command("UpdateTransaction", /update). toolbox_command("DeleteTransaction", /delete).
toolbox_command("BatchPutRequest", /insert). toolbox_command("BatchDeleteRequest", /delete).
library_row(Call, Op, /table, Place) :-
  mapper("dynamodb-toolbox", Object, Place), modelled_call(Call, "dynamodb-toolbox", fn:string:concat(Object, ".build")),
  argument(Call, 0, Command), access_path(Command, "dynamodb-toolbox", Name), toolbox_command(Name, Op).

# The AWS DataMapper goes by the @table of the item's class.
modelled("@aws/dynamodb-data-mapper-annotations", "table").
mapper_methods("@aws/dynamodb-data-mapper", /select, ["get", "query", "scan", "parallelScan"]).
mapper_methods("@aws/dynamodb-data-mapper", /insert, ["put"]).
mapper_methods("@aws/dynamodb-data-mapper", /update, ["update"]).
mapper_methods("@aws/dynamodb-data-mapper", /delete, ["delete"]).
modelled("@aws/dynamodb-data-mapper", "DataMapper().*").
maps_item(Call, Op, Item) :-
  access_path(Mapper, "@aws/dynamodb-data-mapper", "DataMapper()"), sends(Call, Mapper, Method),
  mapper_methods("@aws/dynamodb-data-mapper", Op, Methods), :list:member(Method, Methods), argument(Call, 0, Item).
class_table(Class, Table) :- decorated(Class, "", Call), modelled_call(Call, _, "table"), argument(Call, 0, Table).
maps_item(Call, Op, Item) :- maps_item(Call, Op, Options), :match_field(Options, /object, _), field(Options, "item", Item).
class_table(Class, Table) :-
  mapped_class(_, Class), field(Class, "prototype", Prototype), defines(Prototype, _, Descriptor), field(Descriptor, "value", Table), type_of(Table, /text).
class_table(Class, Table) :- table_getter(Class, Step, _), yields(Step, Table).
attempts(Call, Op, /table) :- maps_item(Call, Op, _).
identifies(Call, Op, /table, Table) :- maps_item(Call, Op, Class), class_table(Class, Table).
identifies(Call, Op, /table, Table) :- maps_item(Call, Op, Item), instance(_, Class, Item), class_table(Class, Table).

# Or by a getter under its symbol DynamoDbTable. What it reads are instances.
mapped_class(Call, Class) :- maps_item(Call, _, Class), :match_field(Class, /function, _).
mapped_class(Call, Class) :- maps_item(Call, _, Item), instance(_, Class, Item).
table_getter(Class, fn:list:cons(/table_name, Call), Getter) :-
  mapped_class(Call, Class), field(Class, "prototype", Prototype), getter(Prototype, "DynamoDbTable", Getter).
calling(Step, Getter, /undefined) :- table_getter(_, Step, Getter).
yields(Call, Item) :- maps_item(Call, _, Item), :match_field(Item, /instance, _).
constructs(fn:list:cons(/item, Call), Class) :- maps_item(Call, /select, Class), :match_field(Class, /function, _).
yields(Call, {/array: Call}) :- maps_item(Call, /select, _).
gives(Call, Item) :- maps_item(Call, /select, _), instance(fn:list:cons(/item, Call), _, Item).

mapper("electrodb", "Entity()", "maker.1.table").
mapper("electrodb", "Entity()", "maker.0.table").
mapper_methods("electrodb", /select, ["get", "find", "match", "scan.go", "scan.where", "query.*"]).
mapper_methods("electrodb", /insert, ["put", "create"]).
mapper_methods("electrodb", /update, ["update", "patch", "upsert"]).
mapper_methods("electrodb", /delete, ["delete", "remove"]).

mapper("dynamodb-onetable", "Table()", "maker.0.name").
mapper("dynamodb-onetable", "Table().getModel()", "maker.maker.0.name").
mapper("dynamodb-onetable", "Model()", "maker.0.maker.0.name").
mapper_methods("dynamodb-onetable", /select, ["get", "find", "scan", "load", "fetch", "queryItems", "scanItems", "getItem"]).
mapper_methods("dynamodb-onetable", /insert, ["create", "putItem"]).
mapper_methods("dynamodb-onetable", /update, ["update", "upsert", "updateItem"]).
mapper_methods("dynamodb-onetable", /delete, ["remove", "deleteItem"]).

vogels_package("vogels"). vogels_package("dynogels"). vogels_package("dynogels-promisified"). vogels_package("dynamodb").
mapper(Import, "define()", "maker.1.tableName") :- vogels_package(Import).
vogels_use(Call, Op) :- library_row(Call, Op, /table, "maker.1.tableName").
wants_part(Call, "maker.0") :- vogels_use(Call, _).
identifies(Call, Op, /table, fn:string:concat(Lower, "s")) :-
  vogels_use(Call, Op), modelled_call(Call, Import, _), vogels_package(Import), part(Call, "maker.1.tableName", /undefined),
  part(Call, "maker.0", Name), is_text(Name), text_edited("toLowerCase", Name, "", "", Lower).
mapper_methods(Import, /select, ["get", "query", "scan", "getItems", "getAsync"]) :- vogels_package(Import).
mapper_methods(Import, /insert, ["create", "createAsync"]) :- vogels_package(Import).
mapper_methods(Import, /update, ["update", "updateAsync"]) :- vogels_package(Import).
mapper_methods(Import, /delete, ["destroy", "destroyAsync"]) :- vogels_package(Import).

mapper("dynamodb-geo", "GeoDataManager()", "maker.0.maker.1").
mapper_methods("dynamodb-geo", /select, ["getPoint", "queryRadius", "queryRectangle"]).
mapper_methods("dynamodb-geo", /insert, ["putPoint", "batchWritePoints"]).
mapper_methods("dynamodb-geo", /update, ["updatePoint"]).
mapper_methods("dynamodb-geo", /delete, ["deletePoint"]).
