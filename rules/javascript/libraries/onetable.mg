# OneTable.

mapper("dynamodb-onetable", "Table()", "maker.0.name").
mapper("dynamodb-onetable", "Table().getModel()", "maker.maker.0.name").
mapper("dynamodb-onetable", "Table().child()", "maker.maker.0.name").
mapper("dynamodb-onetable", "Model()", "maker.0.maker.0.name").
mapper_methods("dynamodb-onetable", /select, [
  "get", "find", "scan", "load", "fetch", "check", "queryItems", "scanItems", "getItem", "batchGet",
  "readSchema", "readSchemas"]).
mapper_methods("dynamodb-onetable", /insert, ["create", "putItem", "saveSchema"]).
mapper_methods("dynamodb-onetable", /update, ["update", "upsert", "updateItem"]).
mapper_methods("dynamodb-onetable", /delete, ["remove", "deleteItem", "removeSchema"]).
