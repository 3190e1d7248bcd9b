# Powertools for AWS Lambda: parameters and idempotency.

want_from_package(Import) :-
  imported_package(Import), :string:contains(Import, "lambda-powertools").

parameter_source("ssm", "=ssm", [
  "getParameter", "getParameters", "getParametersByName", "setParameter",
  "SSMProvider().get", "SSMProvider().getMultiple", "SSMProvider().getParametersByName"]).
parameter_source("secrets", "=secrets-manager", ["getSecret", "SecretsProvider().get"]).
parameter_source("appconfig", "=appconfigdata", ["getAppConfig", "AppConfigProvider().get"]).

library_operation(Import, Path, /service, /service, Place) :-
  parameter_source(Module, Place, Paths), :list:member(Path, Paths),
  Import = fn:string:concat("@aws-lambda-powertools/parameters/", Module).

library_operation(
    "@aws-lambda-powertools/parameters/dynamodb", Path, /select, /table, "maker.0.tableName") :-
  :list:member(Path, ["DynamoDBProvider().get", "DynamoDBProvider().getMultiple"]).

# A parameter that a stack declares may hold the name of a resource.

gets_parameter(Call, Parameter) :-
  modelled_call(Call, "@aws-lambda-powertools/parameters/ssm", Path),
  :list:member(Path, ["getParameter", "SSMProvider().get"]),
  argument(Call, 0, Parameter).

want_text(Parameter) :- gets_parameter(_, Parameter).

result(Call, Symbol) :-
  gets_parameter(Call, Parameter), text_of(Parameter, Name),
  !:string:contains(Name, "«ssm:"), symbol_of("ssm", Name, Symbol).

# The idempotency store does all four operations, for the handlers that are wrapped with it.

modelled("@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer").

library_row(Call, Op, /table, "0.tableName") :-
  modelled_call(Call, "@aws-lambda-powertools/idempotency/dynamodb", "DynamoDBPersistenceLayer"),
  uses_object({/library: Call}),
  :list:member(Op, [/insert, /update, /delete, /select]).

deduplicates(Actor) :-
  loads_package(Import), :string:starts_with(Import, "@aws-lambda-powertools/idempotency"),
  subject(Actor).
