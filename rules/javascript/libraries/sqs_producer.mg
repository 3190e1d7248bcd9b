# sqs-producer.

library_operation("sqs-producer", "Producer.create().send", /enqueue, /queue, "maker.0.queueUrl").
