# The IAM action that each request in operations.mg needs.

Decl sdk_permission(Service, Method, Op, Action)
  descr [doc("The IAM action that this part of a call needs.")].


sdk_permission("s3", "PutObject", /upload, "s3:PutObject").
sdk_permission("s3", "CreateMultipartUpload", /upload, "s3:PutObject").
sdk_permission("s3", "UploadPart", /upload, "s3:PutObject").
sdk_permission("s3", "CompleteMultipartUpload", /upload, "s3:PutObject").
sdk_permission("s3", "CopyObject", /upload, "s3:PutObject").
sdk_permission("s3", "UploadPartCopy", /upload, "s3:PutObject").
sdk_permission("s3", "DeleteObject", /remove, "s3:DeleteObject").
sdk_permission("s3", "DeleteObjects", /remove, "s3:DeleteObject").
sdk_permission("s3", "GetObject", /read, "s3:GetObject").
sdk_permission("s3", "GetObjectAttributes", /read, "s3:GetObject").
sdk_permission("s3", "GetObjectTorrent", /read, "s3:GetObject").
sdk_permission("s3", "GetPart", /read, "s3:GetObject").
sdk_permission("s3", "SelectObjectContent", /read, "s3:GetObject").
sdk_permission("s3", "HeadObject", /read, "s3:GetObject").
sdk_permission("s3", "CopyObject", /read, "s3:GetObject").
sdk_permission("s3", "UploadPartCopy", /read, "s3:GetObject").
sdk_permission("s3", "HeadBucket", /read, "s3:ListBucket").
sdk_permission("s3", "ListObjects", /read, "s3:ListBucket").
sdk_permission("s3", "ListObjectsV2", /read, "s3:ListBucket").
sdk_permission("s3", "ListObjectVersions", /read, "s3:ListBucketVersions").
sdk_permission("s3", "ListMultipartUploads", /read, "s3:ListBucketMultipartUploads").
sdk_permission("s3", "ListParts", /read, "s3:ListMultipartUploadParts").

sdk_permission("dynamodb", "PutItem", /insert, "dynamodb:PutItem").
sdk_permission("dynamodb", "UpdateItem", /update, "dynamodb:UpdateItem").
sdk_permission("dynamodb", "DeleteItem", /delete, "dynamodb:DeleteItem").
sdk_permission("dynamodb", "GetItem", /select, "dynamodb:GetItem").
sdk_permission("dynamodb", "Query", /select, "dynamodb:Query").
sdk_permission("dynamodb", "Scan", /select, "dynamodb:Scan").
sdk_permission("dynamodb", "SearchVectors", /select, "dynamodb:SearchVectors").
sdk_permission("dynamodb", "ExportTableToPointInTime", /select,
  "dynamodb:ExportTableToPointInTime").
sdk_permission("dynamodb", "BatchGetItem", /select, "dynamodb:BatchGetItem").
sdk_permission("dynamodb", "BatchWriteItem", /insert, "dynamodb:BatchWriteItem").
sdk_permission("dynamodb", "BatchWriteItem", /delete, "dynamodb:BatchWriteItem").

# A transaction has no action of its own.
sdk_permission("dynamodb", "TransactGetItems", /select, "dynamodb:GetItem").
sdk_permission("dynamodb", "TransactWriteItems", /insert, "dynamodb:PutItem").
sdk_permission("dynamodb", "TransactWriteItems", /update, "dynamodb:UpdateItem").
sdk_permission("dynamodb", "TransactWriteItems", /delete, "dynamodb:DeleteItem").
sdk_permission("dynamodb", "TransactWriteItems", /select, "dynamodb:ConditionCheckItem").

sdk_permission("dynamodb", "ExecuteStatement", /select, "dynamodb:PartiQLSelect").
sdk_permission("dynamodb", "BatchExecuteStatement", /select, "dynamodb:PartiQLSelect").
sdk_permission("dynamodb", "ExecuteTransaction", /select, "dynamodb:PartiQLSelect").
sdk_permission("dynamodb", "ExecuteStatement", /insert, "dynamodb:PartiQLInsert").
sdk_permission("dynamodb", "BatchExecuteStatement", /insert, "dynamodb:PartiQLInsert").
sdk_permission("dynamodb", "ExecuteTransaction", /insert, "dynamodb:PartiQLInsert").
sdk_permission("dynamodb", "ExecuteStatement", /update, "dynamodb:PartiQLUpdate").
sdk_permission("dynamodb", "BatchExecuteStatement", /update, "dynamodb:PartiQLUpdate").
sdk_permission("dynamodb", "ExecuteTransaction", /update, "dynamodb:PartiQLUpdate").
sdk_permission("dynamodb", "ExecuteStatement", /delete, "dynamodb:PartiQLDelete").
sdk_permission("dynamodb", "BatchExecuteStatement", /delete, "dynamodb:PartiQLDelete").
sdk_permission("dynamodb", "ExecuteTransaction", /delete, "dynamodb:PartiQLDelete").

sdk_permission("dynamodb-streams", "GetShardIterator", /select, "dynamodb:GetShardIterator").

sdk_permission("sqs", "SendMessage", /enqueue, "sqs:SendMessage").
sdk_permission("sqs", "SendMessageBatch", /enqueue, "sqs:SendMessage").
sdk_permission("sqs", "ReceiveMessage", /dequeue, "sqs:ReceiveMessage").

sdk_permission("kinesis", "PutRecord", /enqueue, "kinesis:PutRecord").
sdk_permission("kinesis", "PutRecords", /enqueue, "kinesis:PutRecords").
sdk_permission("kinesis", "GetShardIterator", /dequeue, "kinesis:GetShardIterator").
sdk_permission("kinesis", "GetRecords", /dequeue, "kinesis:GetRecords").
sdk_permission("kinesis", "SubscribeToShard", /dequeue, "kinesis:SubscribeToShard").

sdk_permission("firehose", "PutRecord", /enqueue, "firehose:PutRecord").
sdk_permission("firehose", "PutRecordBatch", /enqueue, "firehose:PutRecordBatch").

sdk_permission("sns", "Publish", /notify, "sns:Publish").
sdk_permission("sns", "PublishBatch", /notify, "sns:Publish").

sdk_permission("eventbridge", "PutEvents", /notify, "events:PutEvents").

sdk_permission("lambda", "Invoke", /invoke, "lambda:InvokeFunction").
sdk_permission("lambda", "InvokeWithResponseStream", /invoke, "lambda:InvokeFunction").

sdk_permission("sfn", "StartExecution", /invoke, "states:StartExecution").
sdk_permission("sfn", "StartSyncExecution", /invoke, "states:StartSyncExecution").
