# The handler answers, then writes. A response does not end the instance, so the row is written.
#
#   svcgraph trace 'POST /visits' examples/work-after-response
Transform: AWS::Serverless-2016-10-31

Resources:
  Visits:
    Type: AWS::Serverless::SimpleTable

  Record:
    Type: AWS::Serverless::Function
    Properties:
      Runtime: nodejs22.x
      Handler: record.handler
      Environment:
        Variables:
          TABLE: !Ref Visits
      Policies:
        - DynamoDBWritePolicy:
            TableName: !Ref Visits
      Events:
        Post:
          Type: Api
          Properties:
            Method: post
            Path: /visits
