# The Alexa Skills Kit. A skill keeps its persistent attributes in the table or bucket that it is
# built with, and its request handlers and interceptors may be instances of classes.

library_hook(Instance, Method) :-
  :list:member(Import, ["ask-sdk", "ask-sdk-core"]), loads_package(Import),
  handed(Instance), kind(Instance, /instance),
  :list:member(Method, ["canHandle", "handle", "process"]).

persistence_adapter(
    "ask-sdk-dynamodb-persistence-adapter", "DynamoDbPersistenceAdapter", /table, "0.tableName").
persistence_adapter("ask-sdk-s3-persistence-adapter", "S3PersistenceAdapter", /bucket,
  "0.bucketName").

modelled(Import, Name) :- persistence_adapter(Import, Name, _, _).

adapter_call(Call, Kind, Place) :-
  modelled_call(Call, Import, Name),
  persistence_adapter(Import, Name, Kind, Place).

want_path(Call, Place) :- adapter_call(Call, _, Place).
skill_store(Kind, Store) :- adapter_call(Call, Kind, Place), path_value(Call, Place, Store).

skill_store(/table, Table) :-
  loads_package("ask-sdk"),
  method_call(Call, _, "withTableName"), argument(Call, 0, Table).

persistence_method("getPersistentAttributes", /table, /select).
persistence_method("savePersistentAttributes", /table, /insert).
persistence_method("deletePersistentAttributes", /table, /delete).
persistence_method("getPersistentAttributes", /bucket, /read).
persistence_method("savePersistentAttributes", /bucket, /upload).
persistence_method("deletePersistentAttributes", /bucket, /remove).

uses_resource(Call, Op, Kind, Store) :-
  skill_store(Kind, Store), persistence_method(Method, Kind, Op),
  method_call(Call, _, Method).

# Version 1 is told its table by a field.
uses_resource(Call, Op, /table, Table) :-
  loads_package("alexa-sdk"), field(Skill, "dynamoDBTableName", Table),
  method_call(Call, Skill, "execute"), :list:member(Op, [/select, /insert]).
