Transform: AWS::Serverless-2016-10-31
Globals:
  Function:
    Runtime: nodejs22.x
    Handler: app.handler
Resources:
  Front:
    Type: AWS::Serverless::Function
    Properties:
      FunctionUrlConfig: {AuthType: NONE}
      Environment: {Variables: {NEXT: !Ref Named}}
  Named:
    Type: AWS::Serverless::Function
    Properties:
      FunctionName: named-function
      Environment: {Variables: {NEXT: !Ref Generated}}
  Generated:
    Type: AWS::Serverless::Function
    Properties:
      Handler: app.last
