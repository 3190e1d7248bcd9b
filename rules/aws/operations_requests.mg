# What else there is to know about the requests in operations.mg. Paths are written as they are
# there.

Decl sdk_needs_key(Service, Method, Op, Path)
  descr [doc("The row holds only for an identifier, here a key, whose value has Path.")].

sdk_needs_key("dynamodb", "BatchWriteItem", /insert, "[].PutRequest").
sdk_needs_key("dynamodb", "BatchWriteItem", /delete, "[].DeleteRequest").

Decl sdk_default(Service, Method, Text)
  descr [doc("The identifier of a request that gives none.")].

sdk_default("eventbridge", "PutEvents", "default").

Decl sdk_optional(Service, Method)
  descr [
    doc("A request that gives no identifier is complete all the same, because an earlier call",
        "named the resource.")].

sdk_optional("kinesis", "GetRecords").

Decl sdk_statement(Service, Method, Path, Dialect)
  descr [doc("The request names its tables inside a statement.")].

sdk_statement("dynamodb", "ExecuteStatement", "Statement", /partiql).
sdk_statement("dynamodb", "BatchExecuteStatement", "Statements[].Statement", /partiql).
sdk_statement("dynamodb", "ExecuteTransaction", "TransactStatements[].Statement", /partiql).
sdk_statement("rds-data", "ExecuteStatement", "sql", /sql).
sdk_statement("rds-data", "BatchExecuteStatement", "sql", /sql).
sdk_statement("rds-data", "ExecuteSql", "sqlStatements", /sql).

Decl sdk_service_use(Service, Method, Path)
  descr [
    doc("The call uses the service itself and none of its resources, if Path is '' or the",
        "request has it.")].

sdk_service_use("sns", "Publish", "PhoneNumber").
sdk_service_use("sfn", "SendTaskSuccess", "").
sdk_service_use("sfn", "SendTaskFailure", "").
sdk_service_use("sfn", "SendTaskHeartbeat", "").
sdk_service_use("sfn", "GetActivityTask", "").
sdk_service_use("lambda", "SendDurableExecutionCallbackSuccess", "").
sdk_service_use("lambda", "SendDurableExecutionCallbackFailure", "").
sdk_service_use("lambda", "SendDurableExecutionCallbackHeartbeat", "").
sdk_service_use("eventbridge", "PutPartnerEvents", "").

Decl sdk_payload(Service, Method, Path, Role)
  descr [doc("What the request sends on, for filters to match and for the receiver to read.")].

sdk_payload("s3", "PutObject", "Key", /key).
sdk_payload("s3", "CreateMultipartUpload", "Key", /key).
sdk_payload("s3", "UploadPart", "Key", /key).
sdk_payload("s3", "CompleteMultipartUpload", "Key", /key).
sdk_payload("s3", "CopyObject", "Key", /key).
sdk_payload("s3", "UploadPartCopy", "Key", /key).
sdk_payload("s3", "DeleteObject", "Key", /key).
sdk_payload("s3", "DeleteObjects", "Delete.Objects[].Key", /key).

sdk_payload("dynamodb", "PutItem", "Item", /body).
sdk_payload("dynamodb", "PutItem", "Item", /key).
sdk_payload("dynamodb", "UpdateItem", "Key", /key).
sdk_payload("dynamodb", "DeleteItem", "Key", /key).
sdk_payload("dynamodb", "BatchWriteItem", "RequestItems.*[].PutRequest.Item", /body).
sdk_payload("dynamodb", "TransactWriteItems", "TransactItems[].Put.Item", /body).

sdk_payload("sqs", "SendMessage", "MessageBody", /body).
sdk_payload("sqs", "SendMessage", "MessageAttributes", /attributes).
sdk_payload("sqs", "SendMessageBatch", "Entries[].MessageBody", /body).
sdk_payload("sqs", "SendMessageBatch", "Entries[].MessageAttributes", /attributes).

sdk_payload("kinesis", "PutRecord", "Data", /body).
sdk_payload("kinesis", "PutRecord", "PartitionKey", /key).
sdk_payload("kinesis", "PutRecords", "Records[].Data", /body).
sdk_payload("firehose", "PutRecord", "Record.Data", /body).
sdk_payload("firehose", "PutRecordBatch", "Records[].Data", /body).

sdk_payload("sns", "Publish", "Message", /body).
sdk_payload("sns", "Publish", "MessageAttributes", /attributes).
sdk_payload("sns", "Publish", "Subject", /subject).
sdk_payload("sns", "PublishBatch", "PublishBatchRequestEntries[].Message", /body).
sdk_payload("sns", "PublishBatch", "PublishBatchRequestEntries[].MessageAttributes", /attributes).
sdk_payload("sns", "PublishBatch", "PublishBatchRequestEntries[].Subject", /subject).

sdk_payload("eventbridge", "PutEvents", "Entries[].Detail", /body).
sdk_payload("eventbridge", "PutEvents", "Entries[].Source", /source).
sdk_payload("eventbridge", "PutEvents", "Entries[].DetailType", /detail_type).

sdk_payload("lambda", "Invoke", "Payload", /body).
sdk_payload("lambda", "InvokeAsync", "InvokeArgs", /body).
sdk_payload("lambda", "InvokeWithResponseStream", "Payload", /body).
sdk_payload("sfn", "StartExecution", "input", /body).
sdk_payload("sfn", "StartSyncExecution", "input", /body).

Decl sdk_spelling(Service, Spelling, Method)
  descr [doc("A name that the SDK offers besides the API's own.")].


# Document clients.
sdk_spelling("dynamodb", "Get", "GetItem").
sdk_spelling("dynamodb", "Put", "PutItem").
sdk_spelling("dynamodb", "Update", "UpdateItem").
sdk_spelling("dynamodb", "Delete", "DeleteItem").
sdk_spelling("dynamodb", "BatchGet", "BatchGetItem").
sdk_spelling("dynamodb", "BatchWrite", "BatchWriteItem").
sdk_spelling("dynamodb", "TransactGet", "TransactGetItems").
sdk_spelling("dynamodb", "TransactWrite", "TransactWriteItems").

# Uploads.
sdk_spelling("s3", "Upload", "PutObject").
sdk_spelling("s3", "ManagedUpload", "PutObject").
sdk_spelling("s3", "CreatePresignedPost", "PutObject").

# Waiters, by the state that they wait for. Those of other services only poll management calls.
sdk_spelling("s3", "ObjectExists", "HeadObject").
sdk_spelling("s3", "ObjectNotExists", "HeadObject").
sdk_spelling("s3", "BucketExists", "HeadBucket").
sdk_spelling("s3", "BucketNotExists", "HeadBucket").
