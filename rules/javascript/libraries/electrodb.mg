# ElectroDB.

mapper("electrodb", "Entity()", "maker.1.table").
mapper("electrodb", "Entity()", "maker.0.table").
mapper_methods("electrodb", /select, ["get", "find", "match", "scan.go", "scan.where", "query.*"]).
mapper_methods("electrodb", /insert, ["put", "create"]).
mapper_methods("electrodb", /update, ["update", "patch", "upsert"]).
mapper_methods("electrodb", /delete, ["delete", "remove"]).
