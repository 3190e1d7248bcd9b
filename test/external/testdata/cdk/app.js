// Two stacks in a stage, one with a nested stack, and constructs that bring CDK's helper functions.
const cdk = require('aws-cdk-lib');
const { aws_dynamodb: dynamodb, aws_lambda: lambda, aws_s3: s3 } = cdk;

const app = new cdk.App();
const stage = new cdk.Stage(app, 'Prod');
const runtime = lambda.Runtime.NODEJS_22_X;

const table = new dynamodb.Table(new cdk.Stack(stage, 'Data'), 'Photos', {
  partitionKey: { name: 'id', type: dynamodb.AttributeType.STRING },
});

const stack = new cdk.Stack(stage, 'Media');
const inbox = new s3.Bucket(stack, 'Inbox', { autoDeleteObjects: true, removalPolicy: cdk.RemovalPolicy.DESTROY });
const thumbnails = new s3.Bucket(stack, 'Thumbnails');
const resize = new cdk.aws_lambda_nodejs.NodejsFunction(stack, 'Resize', {
  entry: `${__dirname}/resize/index.ts`,
  depsLockFilePath: `${__dirname}/../../package.json`,
  runtime,
  environment: { THUMBNAILS: thumbnails.bucketName },
});
inbox.addObjectCreatedNotification(new cdk.aws_s3_notifications.LambdaDestination(resize));

const jobs = new cdk.aws_sqs.Queue(stack, 'Jobs');
thumbnails.addObjectCreatedNotification(new cdk.aws_s3_notifications.SqsDestination(jobs));

const save = new lambda.Function(new cdk.NestedStack(stack, 'Workers'), 'Save', {
  code: lambda.Code.fromAsset(`${__dirname}/save`),
  handler: 'index.handler',
  runtime,
  environment: { TABLE: table.tableName },
});
save.addEventSource(new cdk.aws_lambda_event_sources.SqsEventSource(jobs));

app.synth();
