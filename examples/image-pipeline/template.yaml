AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: Takes photos, makes thumbnails and labels what they show.

Globals:
  Function:
    Runtime: nodejs22.x
    CodeUri: src/
    Timeout: 30

Resources:
  Upload:
    Type: AWS::Serverless::Function
    Properties:
      Handler: upload.handler
      Environment:
        Variables:
          ORIGINALS: !Ref Originals
      Policies:
        - S3WritePolicy:
            BucketName: !Ref Originals
      Events:
        Post:
          Type: HttpApi
          Properties:
            Method: POST
            Path: /photos

  Originals:
    Type: AWS::S3::Bucket
    Properties:
      BucketName: !Sub ${AWS::StackName}-originals

  Resize:
    Type: AWS::Serverless::Function
    Properties:
      Handler: resize.handler
      MemorySize: 1024
      Environment:
        Variables:
          THUMBNAILS: !Ref Thumbnails
          PHOTOS: !Ref Photos
      Policies:
        - S3ReadPolicy:
            # By name: a !Ref would make the bucket and the function depend on each other.
            BucketName: !Sub ${AWS::StackName}-originals
        - S3WritePolicy:
            BucketName: !Ref Thumbnails
        - DynamoDBWritePolicy:
            TableName: !Ref Photos
        - RekognitionDetectOnlyPolicy: {}
      Events:
        Uploaded:
          Type: S3
          Properties:
            Bucket: !Ref Originals
            Events: s3:ObjectCreated:*

  Thumbnails:
    Type: AWS::S3::Bucket

  Photos:
    Type: AWS::Serverless::SimpleTable

  Gallery:
    Type: AWS::Serverless::Function
    Properties:
      Handler: gallery.handler
      Environment:
        Variables:
          THUMBNAILS: !Ref Thumbnails
          PHOTOS: !Ref Photos
      Policies:
        - S3ReadPolicy:
            BucketName: !Ref Thumbnails
        - DynamoDBReadPolicy:
            TableName: !Ref Photos
      Events:
        List:
          Type: HttpApi
          Properties:
            Method: GET
            Path: /photos
