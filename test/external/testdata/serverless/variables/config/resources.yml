Resources:
  Jobs:
    Type: AWS::SQS::Queue
    Properties:
      QueueName: ${self:custom.prefix}-jobs
