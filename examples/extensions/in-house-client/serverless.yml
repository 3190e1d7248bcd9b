service: refunds

provider:
  name: aws
  runtime: nodejs22.x

functions:
  refund:
    handler: refunds.refund
    environment:
      PAYOUTS: !Ref Payouts
  pay:
    handler: refunds.pay
    events:
      - sqs:
          arn: !GetAtt Payouts.Arn

resources:
  Resources:
    Payouts:
      Type: AWS::SQS::Queue
