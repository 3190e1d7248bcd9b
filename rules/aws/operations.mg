# The AWS SDK as data. One row serves SDK v2, SDK v3 and Step Functions' service integrations.
#
# A call on one of these services that has no row is management, and gives no edge. The rows are
# checked against the SDK's own API definitions in test/external.

Decl sdk_operation(Service, Method, Op, Kind, Path)
  descr [
    doc("Calling Method of the client @aws-sdk/client-Service does Op to the resource that the",
        "request names at Path. Method is the API's own name. In Path, [] is any item of a",
        "list, * is the value of any key, and a final {} is the keys themselves."),
    example('sdk_operation("s3", "CopyObject", /read, /bucket, "CopySource")'),
    extensible()]
  bound [/string, /string, /name, /name, /string].

# S3

sdk_operation("s3", "PutObject", /upload, /bucket, "Bucket").
sdk_operation("s3", "CreateMultipartUpload", /upload, /bucket, "Bucket").
sdk_operation("s3", "UploadPart", /upload, /bucket, "Bucket").
sdk_operation("s3", "CompleteMultipartUpload", /upload, /bucket, "Bucket").

sdk_operation("s3", "CopyObject", /upload, /bucket, "Bucket").
sdk_operation("s3", "CopyObject", /read, /bucket, "CopySource").
sdk_operation("s3", "UploadPartCopy", /upload, /bucket, "Bucket").
sdk_operation("s3", "UploadPartCopy", /read, /bucket, "CopySource").
sdk_operation("s3", "RenameObject", /upload, /bucket, "Bucket").
sdk_operation("s3", "RenameObject", /remove, /bucket, "Bucket").

sdk_operation("s3", "DeleteObject", /remove, /bucket, "Bucket").
sdk_operation("s3", "DeleteObjects", /remove, /bucket, "Bucket").

sdk_operation("s3", "GetObject", /read, /bucket, "Bucket").
sdk_operation("s3", "GetObjectAttributes", /read, /bucket, "Bucket").
sdk_operation("s3", "GetObjectTorrent", /read, /bucket, "Bucket").
sdk_operation("s3", "GetPart", /read, /bucket, "Bucket").
sdk_operation("s3", "SelectObjectContent", /read, /bucket, "Bucket").
sdk_operation("s3", "HeadObject", /read, /bucket, "Bucket").
sdk_operation("s3", "HeadBucket", /read, /bucket, "Bucket").
sdk_operation("s3", "ListObjects", /read, /bucket, "Bucket").
sdk_operation("s3", "ListObjectsV2", /read, /bucket, "Bucket").
sdk_operation("s3", "ListObjectVersions", /read, /bucket, "Bucket").
sdk_operation("s3", "ListMultipartUploads", /read, /bucket, "Bucket").
sdk_operation("s3", "ListParts", /read, /bucket, "Bucket").

# DynamoDB. PartiQL names its tables in the statement: see sdk_statement.

sdk_operation("dynamodb", "PutItem", /insert, /table, "TableName").
sdk_operation("dynamodb", "StartBulkPutItems", /insert, /table, "TableName").
sdk_operation("dynamodb", "UpdateItem", /update, /table, "TableName").
sdk_operation("dynamodb", "DeleteItem", /delete, /table, "TableName").
sdk_operation("dynamodb", "GetItem", /select, /table, "TableName").
sdk_operation("dynamodb", "Query", /select, /table, "TableName").
sdk_operation("dynamodb", "Scan", /select, /table, "TableName").
sdk_operation("dynamodb", "SearchVectors", /select, /table, "TableName").
sdk_operation("dynamodb", "ExportTableToPointInTime", /select, /table, "TableArn").

sdk_operation("dynamodb", "BatchGetItem", /select, /table, "RequestItems.{}").
sdk_operation("dynamodb", "BatchWriteItem", /insert, /table, "RequestItems.{}").
sdk_operation("dynamodb", "BatchWriteItem", /delete, /table, "RequestItems.{}").

sdk_operation("dynamodb", "TransactGetItems", /select, /table, "TransactItems[].Get.TableName").
sdk_operation("dynamodb", "TransactWriteItems", /insert, /table, "TransactItems[].Put.TableName").
sdk_operation("dynamodb", "TransactWriteItems", /update, /table,
  "TransactItems[].Update.TableName").
sdk_operation("dynamodb", "TransactWriteItems", /delete, /table,
  "TransactItems[].Delete.TableName").
sdk_operation("dynamodb", "TransactWriteItems", /select, /table,
  "TransactItems[].ConditionCheck.TableName").

# A table's stream is part of the table. GetRecords names only an iterator, so the edge is made
# where the iterator is asked for.
sdk_operation("dynamodb-streams", "GetShardIterator", /select, /table, "StreamArn").

# Queues and streams

sdk_operation("sqs", "SendMessage", /enqueue, /queue, "QueueUrl").
sdk_operation("sqs", "SendMessageBatch", /enqueue, /queue, "QueueUrl").
sdk_operation("sqs", "ReceiveMessage", /dequeue, /queue, "QueueUrl").

sdk_operation("kinesis", "PutRecord", /enqueue, /stream, "StreamName").
sdk_operation("kinesis", "PutRecord", /enqueue, /stream, "StreamARN").
sdk_operation("kinesis", "PutRecords", /enqueue, /stream, "StreamName").
sdk_operation("kinesis", "PutRecords", /enqueue, /stream, "StreamARN").
sdk_operation("kinesis", "GetShardIterator", /dequeue, /stream, "StreamName").
sdk_operation("kinesis", "GetShardIterator", /dequeue, /stream, "StreamARN").
sdk_operation("kinesis", "GetRecords", /dequeue, /stream, "StreamARN").
sdk_operation("kinesis", "SubscribeToShard", /dequeue, /stream, "ConsumerARN").
sdk_operation("kinesis", "ReceiveQueueRecords", /dequeue, /queue, "QueueARN").
sdk_operation("kinesis", "ReceiveDeadLetterQueueRecords", /dequeue, /queue, "QueueARN").

sdk_operation("firehose", "PutRecord", /enqueue, /stream, "DeliveryStreamName").
sdk_operation("firehose", "PutRecordBatch", /enqueue, /stream, "DeliveryStreamName").

# Topics and buses

sdk_operation("sns", "Publish", /notify, /topic, "TopicArn").
sdk_operation("sns", "Publish", /notify, /topic, "TargetArn").
sdk_operation("sns", "PublishBatch", /notify, /topic, "TopicArn").

sdk_operation("eventbridge", "PutEvents", /notify, /bus, "Entries[].EventBusName").

# Functions and machines

sdk_operation("lambda", "Invoke", /invoke, /function, "FunctionName").
sdk_operation("lambda", "InvokeAsync", /invoke, /function, "FunctionName").
sdk_operation("lambda", "InvokeWithResponseStream", /invoke, /function, "FunctionName").

sdk_operation("sfn", "StartExecution", /invoke, /machine, "stateMachineArn").
sdk_operation("sfn", "StartSyncExecution", /invoke, /machine, "stateMachineArn").
