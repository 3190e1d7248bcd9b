# DynamoDB-Toolbox.

mapper("dynamodb-toolbox", "Table()", "maker.0.name").
mapper("dynamodb-toolbox", "Entity()", "maker.0.table.maker.0.name").
mapper_methods("dynamodb-toolbox", /select, ["get", "query", "scan", "batchGet"]).
mapper_methods("dynamodb-toolbox", /insert, ["put"]).
mapper_methods("dynamodb-toolbox", /update, ["update"]).
mapper_methods("dynamodb-toolbox", /delete, ["delete"]).

# From version 1 on, the operation is a class: entity.build(PutItemCommand).

toolbox_commands(/select, [
  "GetItemCommand", "QueryCommand", "ScanCommand", "BatchGetRequest", "GetTransaction"]).
toolbox_commands(/insert, ["PutItemCommand", "PutTransaction", "BatchPutRequest"]).
toolbox_commands(/update, ["UpdateItemCommand", "UpdateAttributesCommand", "UpdateTransaction"]).
toolbox_commands(/delete, ["DeleteItemCommand", "DeleteTransaction", "BatchDeleteRequest"]).
toolbox_command(Name, Op) :- toolbox_commands(Op, Names), :list:member(Name, Names).

toolbox_build(fn:string:concat(Object, ".build"), Place) :-
  mapper("dynamodb-toolbox", Object, Place).

modelled("dynamodb-toolbox", Name) :- toolbox_command(Name, _).
modelled("dynamodb-toolbox", Path) :- toolbox_build(Path, _).

library_row(Call, Op, /table, Place) :-
  modelled_call(Call, "dynamodb-toolbox", Path), toolbox_build(Path, Place),
  argument(Call, 0, Command), access_path(Command, "dynamodb-toolbox", Name),
  toolbox_command(Name, Op).
