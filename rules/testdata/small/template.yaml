Transform: AWS::Serverless-2016-10-31
Globals:
  Function:
    Runtime: nodejs22.x
    Environment:
      Variables:
        BUCKET: !Sub ${AWS::StackName}-notes
        TABLE: !Ref Titles
Resources:
  Notes:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: !Sub ${AWS::StackName}-notes
  Titles:
    Type: AWS::Serverless::SimpleTable
  Save:
    Type: AWS::Serverless::Function
    Properties:
      Handler: notes.save
      Events:
        Post: { Type: HttpApi, Properties: { Method: post, Path: /notes } }
  Index:
    Type: AWS::Serverless::Function
    Properties:
      Handler: notes.index
      Events:
        Saved: { Type: S3, Properties: { Bucket: !Ref Notes, Events: "s3:ObjectCreated:*" } }
