Transform: AWS::Serverless-2016-10-31
Description: A link shortener whose redirect also records the visit.

Resources:
  Follow:
    Type: AWS::Serverless::Function
    Properties:
      Runtime: nodejs22.x
      Handler: follow.handler
      Environment:
        Variables:
          VISITS: !Ref Visits
      Policies:
        - DynamoDBWritePolicy: {TableName: !Ref Visits}
      Events:
        Get:
          Type: HttpApi
          Properties: {Method: GET, Path: "/{code}"}

  Visits:
    Type: AWS::Serverless::SimpleTable
