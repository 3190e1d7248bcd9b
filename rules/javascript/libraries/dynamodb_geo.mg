# dynamodb-geo.

mapper("dynamodb-geo", "GeoDataManager()", "maker.0.maker.1").
mapper_methods("dynamodb-geo", /select, ["getPoint", "queryRadius", "queryRectangle"]).
mapper_methods("dynamodb-geo", /insert, ["putPoint", "batchWritePoints"]).
mapper_methods("dynamodb-geo", /update, ["updatePoint"]).
mapper_methods("dynamodb-geo", /delete, ["deletePoint"]).
