# Every form of variable that resolves offline.
service: ledger
frameworkVersion: '3'
useDotenv: true

params:
  default: {size: small, colour: red}
  test: {size: 'large-${sls:stage}'}

custom:
  stage: ${opt:stage, self:provider.stage, 'dev'}
  prefix: ${self:service}-${self:custom.stage}
  tables: {test: entries, dev: scratch}
  list: [first, {name: second}]
  shared: ${file(config/shared.yml)}
  nothing: null
  queue: !Ref Jobs

provider:
  name: aws
  runtime: nodejs20.x
  stage: dev
  stackName: ${self:custom.prefix}-stack
  environment:
    SHARED: ${self:custom.prefix}
    OVERRIDDEN: provider

functions:
  - ${file(config/functions.yml)}
  - post_entry-v2:
      handler: handler.main
      environment:
        OVERRIDDEN: function
        CONFIGURED_STAGE: ${self:provider.stage}
        REGION: ${opt:region}
        UNSET_REGION: ${self:provider.region, 'nowhere'}
        NESTED: ${self:custom.tables.${self:custom.stage}}
        NESTED_FALLBACK: ${self:custom.tables.${param:colour}, self:custom.tables.dev}
        INDEXED: ${self:custom.list.0}-${self:custom.list.1.name}
        PAST_NULL: ${self:custom.nothing, env:NOT_SET, "a \"quoted\", text"}
        IN_LITERAL: ${env:NOT_SET, 'x-${sls:stage}'}
        NUMBER: ${env:NOT_SET, 42}
        BOOLEAN: x${strToBool(${env:NOT_SET, 'TRUE'})}
        PARAMETERS: ${param:size}/${param:colour}/${param:given}
        SUPPLIED: ${env:SUPPLIED}
        FROM_DOTENV: ${env:FROM_FILE}/${env:EXPANDED}/${env:QUOTED}
        EMPTY: a${env:EMPTY, 'full'}b
        NOT_THIS_STAGE: ${env:ONLY_DEFAULT, 'unread'}
        INCLUDED: ${self:custom.shared.bucket}
        INCLUDED_TWICE: ${file(config/shared.yml):more.depth.two}
        OPTIONAL_FILE: ${file(config/absent.yml):key, 'default'}
        TEXT_FILE: ${file(config/banner.txt)}
        SCRIPT: ${file(config/names.js):topic}
        SCRIPT_MEMBER: ${file(config/names.js):computed.name}
        ESCAPED: \${env:SUPPLIED}
        FOREIGN: ${AWS::Region} ${stageVariables.table}
        INTRINSIC: ${self:custom.queue}
        SUBSTITUTED: !Sub ${self:service}-${AWS::Region}-${Jobs.QueueName}

resources:
  - ${file(config/resources.yml)}
  - extensions:
      Jobs:
        Properties: {QueueName: '${self:custom.prefix}-extended'}
