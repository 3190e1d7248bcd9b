# The events whose resources the Framework generates itself.
service: photo-shop
frameworkVersion: '3'

provider:
  name: aws
  runtime: nodejs20.x
  s3:
    scans: {name: 'shop-scans-${sls:stage}'}
  httpApi:
    authorizers:
      gate: {type: request, functionName: check}
  iam:
    role:
      statements:
        - {Effect: Allow, Action: 'dynamodb:GetItem', Resource: !GetAtt Orders.Arn}

functions:
  check:
    handler: handler.main
    url: true
  serve_web-pages:
    handler: handler.main
    provisionedConcurrency: 1
    events:
      - http: GET /
      - http: {method: post, path: 'order-items/{itemId}/notes', authorizer: check, async: true}
      - http: ANY /files/{proxy+}
      - httpApi: '*'
      - httpApi: 'GET /users/{id}'
      - httpApi: {method: '*', path: /admin, authorizer: {name: gate}}
      - websocket: {route: $connect, authorizer: check}
      - websocket: send-message
  store:
    handler: handler.main
    onError: arn:aws:sns:eu-west-1:111111111111:failures
    destinations:
      onSuccess: check
      onFailure: {type: sqs, arn: !GetAtt Failed.Arn}
    events:
      - s3: shop.photos-${sls:stage}
      - s3: {bucket: scans, event: 's3:ObjectRemoved:*', rules: [{prefix: in/}, {suffix: .png}]}
      - sns: {topicName: order-placed, filterPolicy: {kind: [gift]}}
      - sns: arn:aws:sns:eu-west-1:111111111111:alerts
      - sns: {arn: !Ref Audit, topicName: audit}
      - sqs: {arn: !GetAtt Jobs.Arn, filterPatterns: [{body: {kind: [resize]}}]}
      - sqs: arn:aws:sqs:eu-west-1:111111111111:mail-out
      - stream: {type: dynamodb, arn: !GetAtt Orders.StreamArn, filterPatterns: [{eventName: [INSERT]}]}
      - stream: arn:aws:kinesis:eu-west-1:111111111111:stream/page-clicks
  tidy:
    handler: handler.main
    events:
      - schedule: rate(1 hour)
      - schedule: {rate: [rate(1 day), rate(2 days)], enabled: false, input: {table: orders}}
      - schedule: {method: scheduler, rate: [rate(3 days)]}
      - cloudwatchEvent: {event: {source: [aws.ec2]}}
      - eventBridge: {eventBus: shop-events, pattern: {source: [shop], detail: {kind: [{prefix: order}]}}}
      - eventBridge: {schedule: rate(5 minutes)}
      - iot: {sql: SELECT * FROM 'doors'}
      - cloudwatchLog: /aws/lambda/other
      - cognitoUserPool: {pool: shop-users, trigger: PreSignUp}
      - alexaSkill: amzn1.ask.skill.1

resources:
  Resources:
    S3BucketScans:
      Properties: {BucketName: 'renamed-scans-${sls:stage}'}
    Audit: {Type: 'AWS::SNS::Topic'}
    Jobs: {Type: 'AWS::SQS::Queue'}
    Failed: {Type: 'AWS::SQS::Queue'}
    Orders:
      Type: AWS::DynamoDB::Table
      Properties: {TableName: '${self:service}-orders', StreamSpecification: {StreamViewType: NEW_IMAGE}}
