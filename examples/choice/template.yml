# A Choice state is a virtual function that computes the condition and invokes one branch.
#
#   svcgraph trace Gate examples/choice --input '{"doAuth": 1}'
Transform: AWS::Serverless-2016-10-31

Globals:
  Function:
    Runtime: nodejs22.x

Resources:
  Gate:
    Type: AWS::Serverless::StateMachine
    Properties:
      Policies:
        - LambdaInvokePolicy:
            FunctionName: !Ref auth
        - LambdaInvokePolicy:
            FunctionName: !Ref fail
      Definition:
        StartAt: Decide
        States:
          Decide:
            Type: Choice
            Choices:
              - Variable: $.doAuth
                NumericEquals: 1
                Next: Auth
            Default: Refuse
          Auth:
            Type: Task
            Resource: !GetAtt auth.Arn
            End: true
          Refuse:
            Type: Task
            Resource: !GetAtt fail.Arn
            End: true

  auth:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.auth

  fail:
    Type: AWS::Serverless::Function
    Properties:
      Handler: steps.fail
