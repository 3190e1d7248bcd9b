# Popular libraries that call AWS for a function.

# middy

middleware_service("@middy/ssm", "", "ssm").
middleware_service("@middy/secrets-manager", "", "secrets-manager").
middleware_service("@middy/sts", "", "sts").
middleware_service("@middy/appconfig", "", "appconfigdata").
middleware_service("@middy/service-discovery", "", "servicediscovery").
middleware_service("@middy/ws-response", "", "apigatewaymanagementapi").
middleware_service("middy/middlewares", "ssm", "ssm").
middleware_service("middy/middlewares", "secretsManager", "secrets-manager").

fetched(Key, Parameter) :- modelled_call(Call, "@middy/ssm", ""), argument(Call, 0, Options), field(Options, "fetchData", Names), field(Names, Key, Parameter).
wanted(Parameter) :- fetched(_, Parameter).
lent(Key, Symbol) :- fetched(Key, Parameter), spelled(Parameter, Name), symbol_of("ssm", Name, Symbol).

library_operation("@middy/dynamodb", "", /select, /table, "0.fetchData[].TableName").
library_operation("@middy/s3", "", /read, /bucket, "0.fetchData[].Bucket").

# Powertools for AWS Lambda

parameter_source("ssm", "=ssm", ["getParameter", "getParameters", "getParametersByName", "setParameter",
  "SSMProvider().get", "SSMProvider().getMultiple", "SSMProvider().getParametersByName"]).
parameter_source("secrets", "=secrets-manager", ["getSecret", "SecretsProvider().get"]).
parameter_source("appconfig", "=appconfigdata", ["getAppConfig", "AppConfigProvider().get"]).

library_operation(fn:string:concat("@aws-lambda-powertools/parameters/", Module), Path, /service, /service, Place) :-
  parameter_source(Module, Place, Paths), :list:member(Path, Paths).

# A parameter that a stack declares may hold the name of a resource.
gets_parameter(Call, Parameter) :-
  modelled_call(Call, "@aws-lambda-powertools/parameters/ssm", Path), :list:member(Path, ["getParameter", "SSMProvider().get"]), argument(Call, 0, Parameter).
wanted(Parameter) :- gets_parameter(_, Parameter).
yields(Call, Symbol) :- gets_parameter(Call, Parameter), spelled(Parameter, Name), !:string:contains(Name, "«ssm:"), symbol_of("ssm", Name, Symbol).

library_operation("@aws-lambda-powertools/parameters/dynamodb", "DynamoDBProvider().get", /select, /table, "maker.0.tableName").
library_operation("@aws-lambda-powertools/parameters/dynamodb", "DynamoDBProvider().getMultiple", /select, /table, "maker.0.tableName").

# The idempotency store does all four, for the handlers that are wrapped with it.
modelled("@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer").
idempotency_store(Call) :- modelled_call(Call, "@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer"), uses({/library: Call}).
wants_part(Call, "0.tableName") :- idempotency_store(Call).
identifies(Call, Op, /table, Table) :- idempotency_store(Call), part(Call, "0.tableName", Table), :list:member(Op, [/insert, /update, /delete, /select]).

# DynamoDB mappers. mapper(Import, Object, Place) says where the table's name is for the methods
# of an object, and mapper_methods(Import, Op, Names) what they do.

library_operation(Import, fn:string:concat(Object, ".", Method), Op, /table, Place) :-
  imported_package(Import), mapper(Import, Object, Place), mapper_methods(Import, Op, Methods), :list:member(Method, Methods).

mapper("dynamoose", "model()", "maker.0").
mapper("dynamoose", "model()()", "maker.maker.0").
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
mapper_methods(Import, /select, ["get", "query", "scan", "getItems", "getAsync"]) :- vogels_package(Import).
mapper_methods(Import, /insert, ["create", "createAsync"]) :- vogels_package(Import).
mapper_methods(Import, /update, ["update", "updateAsync"]) :- vogels_package(Import).
mapper_methods(Import, /delete, ["destroy", "destroyAsync"]) :- vogels_package(Import).

mapper("dynamodb-geo", "GeoDataManager()", "maker.0.maker.1").
mapper_methods("dynamodb-geo", /select, ["getPoint", "queryRadius", "queryRectangle"]).
mapper_methods("dynamodb-geo", /insert, ["putPoint", "batchWritePoints"]).
mapper_methods("dynamodb-geo", /update, ["updatePoint"]).
mapper_methods("dynamodb-geo", /delete, ["deletePoint"]).

# Durable functions: context.invoke([step,] function, payload), and steps in a list.

durable(Call, Method) :- sends(Call, /context, Method), requires(_, "@aws/durable-execution-sdk-js").
durable(Call, Method) :- sends(Call, Child, Method), given(Child), requires(_, "@aws/durable-execution-sdk-js").
handed(Steps) :- durable(Call, "parallel"), argument(Call, _, Steps), :match_field(Steps, /array, _).

durable_invoke(Call, 0) :- durable(Call, "invoke"), argument(Call, 1, Payload), :match_field(Payload, /object, _).
durable_invoke(Call, 0) :- durable(Call, "invoke"), :match_cons(Call, Site, _), arg_count(Site, Count), Count < 3.
durable_invoke(Call, 1) :- durable(Call, "invoke"), argument(Call, 1, Name), is_text(Name), :match_cons(Call, Site, _), arg_count(Site, Count), Count > 2.
identifies(Call, /invoke, /function, Name) :- durable_invoke(Call, Index), argument(Call, Index, Name).

# Others

library_operation("sqs-producer", "Producer.create().send", /enqueue, /queue, "maker.0.queueUrl").
library_operation("multer-s3", "", /upload, /bucket, "0.bucket").
