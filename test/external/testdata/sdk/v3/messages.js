const { EventBridgeClient, PutEventsCommand } = require('@aws-sdk/client-eventbridge');
const firehose = require('@aws-sdk/client-firehose');
const kinesis = require('@aws-sdk/client-kinesis');
const { Lambda, LambdaClient, InvokeCommand } = require('@aws-sdk/client-lambda');
const { SFN, SFNClient, StartSyncExecutionCommand } = require('@aws-sdk/client-sfn');
const { SNSClient, PublishBatchCommand } = require('@aws-sdk/client-sns');
const { SQS, SQSClient, SendMessageBatchCommand } = require('@aws-sdk/client-sqs');
const { SSMClient, paginateGetParametersByPath } = require('@aws-sdk/client-ssm');

const arn = (service, resource) => ['arn', 'aws', service, 'us-east-1', '123456789012', resource].join(':');
const Data = Buffer.from('x');

exports.commands = async () => {
  await new SQSClient({ md5: false }).send(new SendMessageBatchCommand({ QueueUrl: process.env.JOBS, Entries: [{ Id: '1', MessageBody: 'x' }] }));
  await new SNSClient().send(new PublishBatchCommand({ TopicArn: process.env.NEWS, PublishBatchRequestEntries: [{ Id: '1', Message: 'x' }] }));
  await new kinesis.KinesisClient().send(new kinesis.PutRecordCommand({ StreamARN: arn('kinesis', 'stream/clicks'), Data, PartitionKey: 'x' }));
  await new firehose.FirehoseClient().send(new firehose.PutRecordCommand({ DeliveryStreamName: 'archive', Record: { Data } }));
  await new EventBridgeClient().send(new PutEventsCommand({ Entries: [{ EventBusName: arn('events', 'event-bus/orders') }, { Source: 'shop' }] }));
  await new LambdaClient().send(new InvokeCommand({ FunctionName: arn('lambda', 'function:worker') }));
  await new SFNClient({ disableHostPrefix: true }).send(new StartSyncExecutionCommand({ stateMachineArn: arn('states', 'stateMachine:flow') }));
  await paginateGetParametersByPath({ client: new SSMClient() }, { Path: '/shop' }).next();
};

exports.aggregated = async () => {
  await new SQS({ md5: false }).receiveMessage({ QueueUrl: process.env.JOBS });
  await new Lambda().invokeWithResponseStream({ FunctionName: 'streamer' });
  await new SFN().sendTaskSuccess({ taskToken: 'x', output: '{}' });
  await new firehose.Firehose().putRecordBatch({ DeliveryStreamName: 'archive', Records: [{ Data }] });
  const streams = new kinesis.Kinesis();
  const { ShardIterator } = await streams.getShardIterator({ StreamName: 'clicks', ShardId: '1', ShardIteratorType: 'LATEST' });
  await streams.getRecords({ ShardIterator });
};
