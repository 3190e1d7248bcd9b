# DynamoDB-Toolbox.

# From version 1 on, each class can also be imported from a path of its own.
toolbox_package(Import) :-
  imported_package(Import), :string:matches(Import, "^dynamodb-toolbox(/|$)").

toolbox_object("Table()", "maker.0.name").
toolbox_object("Entity()", "maker.0.table.maker.0.name").
mapper("dynamodb-toolbox", Object, Place) :- toolbox_object(Object, Place).
mapper_methods("dynamodb-toolbox", /select, ["get", "query", "scan", "batchGet"]).
mapper_methods("dynamodb-toolbox", /insert, ["put"]).
mapper_methods("dynamodb-toolbox", /update, ["update"]).
mapper_methods("dynamodb-toolbox", /delete, ["delete"]).

# The items of a batch or a transaction say what is done, and to which table.
mapper_methods("dynamodb-toolbox", /select, ["getBatch", "getTransaction", "conditionCheck"]).
mapper_methods("dynamodb-toolbox", /insert, ["putBatch", "putTransaction"]).
mapper_methods("dynamodb-toolbox", /update, ["updateTransaction"]).
mapper_methods("dynamodb-toolbox", /delete, ["deleteBatch", "deleteTransaction"]).

# From version 1 on, the operation is a class: entity.build(PutItemCommand).

toolbox_commands(/select, [
  "GetItemCommand", "QueryCommand", "ScanCommand", "BatchGetRequest", "GetTransaction",
  "ConditionCheck", "AccessPattern", "EntityAccessPattern", "TableAccessPattern",
  "DeletePartitionCommand"]).
toolbox_commands(/insert, ["PutItemCommand", "PutTransaction", "BatchPutRequest"]).
toolbox_commands(/update, ["UpdateItemCommand", "UpdateAttributesCommand", "UpdateTransaction"]).
toolbox_commands(/delete, [
  "DeleteItemCommand", "DeleteTransaction", "BatchDeleteRequest", "DeletePartitionCommand"]).
toolbox_command(Name, Op) :- toolbox_commands(Op, Names), :list:member(Name, Names).
toolbox_command(Name, /repository) :- :list:member(Name, ["EntityRepository", "TableRepository"]).

toolbox_build(fn:string:concat(Object, ".build"), Place) :- toolbox_object(Object, Place).

modelled(Import, Name) :- toolbox_package(Import), toolbox_command(Name, _).
modelled(Import, Path) :- toolbox_package(Import), toolbox_build(Path, _).

toolbox_action(Call, Op, Place) :-
  toolbox_package(Import), modelled_call(Call, Import, Path), toolbox_build(Path, Place),
  argument(Call, 0, Command), access_path(Command, _, Name), toolbox_command(Name, Op).

library_row(Call, Op, /table, Place) :-
  toolbox_action(Call, Op, Place), Op != /repository, in_handler(Call).

# An action that is built at the top level, such as an access pattern, counts where it is used.

action_use(Call, Op, Action) :-
  toolbox_action(Action, Op, _), Op != /repository, while_loading(Action),
  built_action(Value, Action), library_call(Call, _, Value), in_handler(Call).

built_action({/library: Action}, Action) :- toolbox_action(Action, _, _), while_loading(Action).

built_action({/library: Call}, Action) :-
  built_action(Value, Action), library_call(Call, _, Value), while_loading(Call).

repository_methods(/select, [
  "get", "query", "scan", "batchGet", "transactGet", "transactCheck", "deletePartition"]).
repository_methods(/insert, ["put", "batchPut", "transactPut"]).
repository_methods(/update, ["update", "updateAttributes", "transactUpdate"]).
repository_methods(/delete, ["delete", "batchDelete", "transactDelete", "deletePartition"]).

action_use(Call, Op, Action) :-
  toolbox_action(Action, /repository, _), method_call(Call, {/library: Action}, Method),
  repository_methods(Op, Names), :list:member(Method, Names).

want_path(Action, Place) :- action_use(_, _, Action), toolbox_action(Action, _, Place).
attempts(Call, Op, /table) :- action_use(Call, Op, _).

uses_resource(Call, Op, /table, Table) :-
  action_use(Call, Op, Action), toolbox_action(Action, _, Place), path_value(Action, Place, Table).
