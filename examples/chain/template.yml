# A machine runs f1, then f2. Only the last function responds.
#
#   svcgraph trace Chain examples/chain
Transform: AWS::Serverless-2016-10-31

Globals:
  Function:
    Runtime: nodejs22.x

Resources:
  Chain:
    Type: AWS::Serverless::StateMachine
    Properties:
      Policies:
        - LambdaInvokePolicy:
            FunctionName: !Ref f1
        - LambdaInvokePolicy:
            FunctionName: !Ref f2
      Definition:
        StartAt: First
        States:
          First:
            Type: Task
            Resource: !GetAtt f1.Arn
            Next: Second
          Second:
            Type: Task
            Resource: !GetAtt f2.Arn
            End: true

  f1:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.f1

  f2:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.f2
