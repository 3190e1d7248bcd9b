# Logging packages. What is only logged is neither wrapped nor called.

npm_package(Import, /logger) :-
  :list:member(Import, [
    "winston", "pino", "bunyan", "log4js", "loglevel", "npmlog", "consola", "debug", "lambda-log",
    "@aws-lambda-powertools/logger", "@dazn/lambda-powertools-logger",
    "@perform/lambda-powertools-logger"]).
