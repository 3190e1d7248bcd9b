# The handler adds 1 to a counter. If it dies before it responds, one request adds 2.
#
#   svcgraph trace 'rate(1 hour)' examples/retry --fail Count
Transform: AWS::Serverless-2016-10-31

Resources:
  Counters:
    Type: AWS::Serverless::SimpleTable

  Count:
    Type: AWS::Serverless::Function
    Properties:
      Runtime: nodejs22.x
      Handler: count.handler
      Environment:
        Variables:
          TABLE: !Ref Counters
      Policies:
        - Statement:
            - Effect: Allow
              Action: dynamodb:UpdateItem
              Resource: !GetAtt Counters.Arn
      Events:
        Hourly:
          Type: Schedule
          Properties:
            Schedule: rate(1 hour)
