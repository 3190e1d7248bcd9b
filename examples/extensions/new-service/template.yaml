Transform: AWS::Serverless-2016-10-31
Description: Players ask for a match, and each match that is found is recorded.

Globals:
  Function:
    Runtime: nodejs22.x

Resources:
  Join:
    Type: AWS::Serverless::Function
    Properties:
      Handler: lobby.join
      Environment:
        Variables:
          MATCHMAKER: !Ref Duels
      Policies:
        - Statement:
            - {Effect: Allow, Action: "gamelift:StartMatchmaking", Resource: "*"}
      Events:
        Ticket:
          Type: HttpApi
          Properties: {Method: POST, Path: /tickets}

  Duels:
    Type: AWS::GameLift::MatchmakingConfiguration
    Properties:
      Name: duels
      FlexMatchMode: STANDALONE
      RuleSetName: one-against-one
      AcceptanceRequired: false
      RequestTimeoutSeconds: 60
      NotificationTarget: !Ref Found

  Found:
    Type: AWS::SNS::Topic

  Record:
    Type: AWS::Serverless::Function
    Properties:
      Handler: lobby.record
      Environment:
        Variables:
          MATCHES: !Ref Matches
      Policies:
        - DynamoDBWritePolicy: {TableName: !Ref Matches}
      Events:
        Match:
          Type: SNS
          Properties: {Topic: !Ref Found}

  Matches:
    Type: AWS::Serverless::SimpleTable
