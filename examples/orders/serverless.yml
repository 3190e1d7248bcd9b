# Takes orders, and sees each through payment with a state machine.
service: orders
frameworkVersion: "3"

plugins:
  - serverless-esbuild
  - serverless-step-functions

custom:
  prefix: shop-${sls:stage}

provider:
  name: aws
  runtime: nodejs20.x
  environment:
    TABLE_PREFIX: ${self:custom.prefix}
  iam:
    role:
      statements:
        - Effect: Allow
          Action: [dynamodb:PutItem, dynamodb:GetItem]
          Resource: !GetAtt Orders.Arn
        - Effect: Allow
          Action: dynamodb:PutItem
          Resource: !GetAtt Payments.Arn
        - Effect: Allow
          Action: states:StartExecution
          Resource: !Ref Fulfilment
        - Effect: Allow
          Action: ses:SendEmail
          Resource: "*"

functions:
  place:
    handler: src/handlers/api.place
    events:
      - httpApi: POST /orders
  show:
    handler: src/handlers/api.show
    events:
      - httpApi: GET /orders/{id}
  start:
    handler: src/handlers/start.handler
    environment:
      FULFILMENT: !Ref Fulfilment
    events:
      - stream:
          type: dynamodb
          arn: !GetAtt Orders.StreamArn
          filterPatterns:
            - eventName: [INSERT]
  charge:
    handler: src/handlers/charge.handler
  email:
    handler: src/handlers/email.handler
    events:
      - sqs:
          arn: !GetAtt Receipts.Arn

stepFunctions:
  stateMachines:
    fulfilment:
      id: Fulfilment
      definition:
        StartAt: Charge
        States:
          Charge:
            Type: Task
            Resource: !GetAtt charge.Arn
            Next: Paid?
          Paid?:
            Type: Choice
            Choices:
              - Variable: $.paid
                BooleanEquals: true
                Next: Send receipt
            Default: Declined
          Send receipt:
            Type: Task
            Resource: arn:aws:states:::sqs:sendMessage
            Parameters:
              QueueUrl: !Ref Receipts
              MessageBody.$: $
            End: true
          Declined:
            Type: Fail

resources:
  Resources:
    Orders:
      Type: AWS::DynamoDB::Table
      Properties:
        TableName: ${self:custom.prefix}-orders
        BillingMode: PAY_PER_REQUEST
        AttributeDefinitions:
          - { AttributeName: id, AttributeType: S }
        KeySchema:
          - { AttributeName: id, KeyType: HASH }
        StreamSpecification:
          StreamViewType: KEYS_ONLY
    Payments:
      Type: AWS::DynamoDB::Table
      Properties:
        TableName: ${self:custom.prefix}-payments
        BillingMode: PAY_PER_REQUEST
        AttributeDefinitions:
          - { AttributeName: id, AttributeType: S }
        KeySchema:
          - { AttributeName: id, KeyType: HASH }
    Receipts:
      Type: AWS::SQS::Queue
      Properties:
        RedrivePolicy:
          deadLetterTargetArn: !GetAtt Undelivered.Arn
          maxReceiveCount: 5
    Undelivered:
      Type: AWS::SQS::Queue
