# Each spelling in the handlers names a resource of its own, so that each is an edge of its own.
Transform: AWS::Serverless-2016-10-31
Globals:
  Function: {Runtime: nodejs20.x, CodeUri: .}
Resources:
  Jobs: {Type: AWS::SQS::Queue}
  Results: {Type: AWS::SQS::Queue}
  News: {Type: AWS::SNS::Topic}
  Orders: {Type: AWS::Serverless::SimpleTable}
  V2S3Methods:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/s3.methods
  V2S3Conveniences:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/s3.conveniences
  V2S3Presigned:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/s3.presigned
  V2DynamoDB:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/dynamodb.client
  V2Documents:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/dynamodb.documents
  V2Promises:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/messages.promises
      Environment: {Variables: {JOBS: !Ref Jobs, RESULTS: !Ref Results, NEWS: !Ref News}}
  V2Callbacks:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v2/messages.callbacks
  V3S3Commands:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/s3.commands
  V3S3Conveniences:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/s3.conveniences
  V3S3Presigned:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/s3.presigned
  V3DynamoDB:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/dynamodb.client
  V3Documents:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/dynamodb.documents
      Environment: {Variables: {ORDERS: !Ref Orders}}
  V3Commands:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/messages.commands
      Environment: {Variables: {JOBS: !Ref Jobs, NEWS: !Ref News}}
  V3Aggregated:
    Type: AWS::Serverless::Function
    Properties:
      Handler: v3/messages.aggregated
      Environment: {Variables: {JOBS: !Ref Jobs}}
  HelperRead:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/helpers.read
      Environment: {Variables: {PREFIX: live}}
  HelperReadElsewhere:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/helpers.read
      Environment: {Variables: {PREFIX: trial}}
  HelperPurge:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/helpers.purge
      Environment: {Variables: {PREFIX: live}}
  HelperBatch:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/helpers.batch
      Environment: {Variables: {TABLE: !Ref Orders}}
  Classes:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/classes.publish
  Builtins:
    Type: AWS::Serverless::Function
    Properties:
      Handler: indirect/builtins.fanOut
      Environment: {Variables: {WORKERS: '{"backup": "spare"}', EXTRA: 'first, second'}}
