# Logging packages. What is only logged is neither wrapped nor called.

npm_package(Import, /logger) :-
  :list:member(Import, [
    "winston", "pino", "bunyan", "log4js", "loglevel", "npmlog", "consola", "debug", "lambda-log",
    "@aws-lambda-powertools/logger", "@dazn/lambda-powertools-logger",
    "@perform/lambda-powertools-logger"]).

# A logger that is given one of these transports sends its lines to CloudWatch Logs.

log_transport("winston-cloudwatch", "").
log_transport("winston-aws-cloudwatch", "").
log_transport("bunyan-cloudwatch", "").

modelled(Import, Path) :- imported_package(Import), log_transport(Import, Path).

uses_resource(Call, /service, /service, "cloudwatch-logs") :-
  modelled_call(Call, Import, Path), log_transport(Import, Path).
