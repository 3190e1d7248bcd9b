# A machine runs receive, then log and auth together. receive responds after both.
#
#   svcgraph trace Login examples/parallel
Transform: AWS::Serverless-2016-10-31

Globals:
  Function:
    Runtime: nodejs22.x

Resources:
  Login:
    Type: AWS::Serverless::StateMachine
    Properties:
      Policies:
        - LambdaInvokePolicy:
            FunctionName: !Ref receive
        - LambdaInvokePolicy:
            FunctionName: !Ref log
        - LambdaInvokePolicy:
            FunctionName: !Ref auth
      Definition:
        StartAt: Receive
        States:
          Receive:
            Type: Task
            Resource: !GetAtt receive.Arn
            Next: Both
          Both:
            Type: Parallel
            End: true
            Branches:
              - StartAt: Log
                States:
                  Log:
                    Type: Task
                    Resource: !GetAtt log.Arn
                    End: true
              - StartAt: Auth
                States:
                  Auth:
                    Type: Task
                    Resource: !GetAtt auth.Arn
                    End: true

  receive:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.receive

  log:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.log

  auth:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.auth
