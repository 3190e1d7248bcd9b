const AWS = require('aws-sdk');
const { promisify } = require('util');

const account = 'us-east-1:123456789012';

exports.promises = async () => {
  const sqs = new AWS.SQS({ computeChecksums: false });
  await sqs.sendMessage({ QueueUrl: process.env.JOBS, MessageBody: 'x' }).promise();
  await sqs.receiveMessage({ QueueUrl: process.env.RESULTS }).promise();
  await sqs.deleteMessage({ QueueUrl: process.env.RESULTS, ReceiptHandle: 'x' }).promise();
  await new AWS.SNS().publish({ TopicArn: process.env.NEWS, Message: 'x' }).promise();
  await new AWS.Kinesis().putRecords({ StreamName: 'clicks', Records: [{ Data: 'x', PartitionKey: 'x' }] }).promise();
  await new AWS.Firehose().putRecord({ DeliveryStreamName: 'archive', Record: { Data: 'x' } }).promise();
  await new AWS.EventBridge().putEvents({ Entries: [{ EventBusName: 'orders' }] }).promise();
  await new AWS.CloudWatchEvents().putEvents({ Entries: [{ Source: 'shop' }] }).promise();
  await new AWS.Lambda().invoke({ FunctionName: 'worker' }).promise();
  await new AWS.StepFunctions().startExecution({ stateMachineArn: `arn:aws:states:${account}:stateMachine:flow` }).promise();
  await new AWS.SSM().getParameter({ Name: 'x' }).promise();
};

exports.callbacks = function (event, context, callback) {
  var sns = new AWS.SNS();
  var lambda = new AWS.Lambda({ apiVersion: '2015-03-31' });
  sns.publish({ PhoneNumber: '+15555550100', Message: 'x' }, function (error) {
    if (error) return callback(error);
    var request = lambda.invokeAsync({ FunctionName: 'later', InvokeArgs: '{}' });
    request.on('success', function () {
      promisify(sns.publish.bind(sns))({ TargetArn: 'arn:aws:sns:' + account + ':alerts', Message: 'x' }).then(() => callback(), callback);
    });
    request.send();
  });
};
