# Services that work in the background and then write to a bucket or a topic that the request
# names. Control goes on from there, so the caller gets an /output edge to it, if the request has
# the path.

sdk_operation("transcribe", "StartTranscriptionJob", /output, /bucket, "OutputBucketName").
sdk_operation("transcribe", "StartMedicalTranscriptionJob", /output, /bucket, "OutputBucketName").
sdk_operation("transcribe", "StartMedicalScribeJob", /output, /bucket, "OutputBucketName").
sdk_operation("transcribe", "StartCallAnalyticsJob", /output, /bucket, "OutputLocation").

sdk_operation("polly", "StartSpeechSynthesisTask", /output, /bucket, "OutputS3BucketName").
sdk_operation("polly", "StartSpeechSynthesisTask", /output, /topic, "SnsTopicArn").

sdk_operation("textract", "StartDocumentAnalysis", /output, /bucket, "OutputConfig.S3Bucket").
sdk_operation("textract", "StartDocumentAnalysis", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("textract", "StartDocumentTextDetection", /output, /bucket, "OutputConfig.S3Bucket").
sdk_operation("textract", "StartDocumentTextDetection", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("textract", "StartExpenseAnalysis", /output, /bucket, "OutputConfig.S3Bucket").
sdk_operation("textract", "StartExpenseAnalysis", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("textract", "StartLendingAnalysis", /output, /bucket, "OutputConfig.S3Bucket").
sdk_operation("textract", "StartLendingAnalysis", /output, /topic,
  "NotificationChannel.SNSTopicArn").

sdk_operation("rekognition", "StartCelebrityRecognition", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartContentModeration", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartFaceDetection", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartFaceSearch", /output, /topic, "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartLabelDetection", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartPersonTracking", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartSegmentDetection", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartTextDetection", /output, /topic,
  "NotificationChannel.SNSTopicArn").
sdk_operation("rekognition", "StartMediaAnalysisJob", /output, /bucket, "OutputConfig.S3Bucket").

sdk_operation("mediaconvert", "CreateJob", /output, /bucket,
  "Settings.OutputGroups[].OutputGroupSettings.FileGroupSettings.Destination").
sdk_operation("mediaconvert", "CreateJob", /output, /bucket,
  "Settings.OutputGroups[].OutputGroupSettings.HlsGroupSettings.Destination").
sdk_operation("mediaconvert", "CreateJob", /output, /bucket,
  "Settings.OutputGroups[].OutputGroupSettings.DashIsoGroupSettings.Destination").
sdk_operation("mediaconvert", "CreateJob", /output, /bucket,
  "Settings.OutputGroups[].OutputGroupSettings.CmafGroupSettings.Destination").
sdk_operation("mediaconvert", "CreateJob", /output, /bucket,
  "Settings.OutputGroups[].OutputGroupSettings.MsSmoothGroupSettings.Destination").

sdk_operation("comprehend", "StartDocumentClassificationJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartDominantLanguageDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartEntitiesDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartEventsDetectionJob", /output, /bucket, "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartKeyPhrasesDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartPiiEntitiesDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartSentimentDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartTargetedSentimentDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Uri").
sdk_operation("comprehend", "StartTopicsDetectionJob", /output, /bucket, "OutputDataConfig.S3Uri").

sdk_operation("comprehendmedical", "StartEntitiesDetectionV2Job", /output, /bucket,
  "OutputDataConfig.S3Bucket").
sdk_operation("comprehendmedical", "StartICD10CMInferenceJob", /output, /bucket,
  "OutputDataConfig.S3Bucket").
sdk_operation("comprehendmedical", "StartPHIDetectionJob", /output, /bucket,
  "OutputDataConfig.S3Bucket").
sdk_operation("comprehendmedical", "StartRxNormInferenceJob", /output, /bucket,
  "OutputDataConfig.S3Bucket").
sdk_operation("comprehendmedical", "StartSNOMEDCTInferenceJob", /output, /bucket,
  "OutputDataConfig.S3Bucket").

sdk_operation("translate", "StartTextTranslationJob", /output, /bucket, "OutputDataConfig.S3Uri").
sdk_operation("athena", "StartQueryExecution", /output, /bucket,
  "ResultConfiguration.OutputLocation").
sdk_operation("bedrock", "CreateModelInvocationJob", /output, /bucket,
  "outputDataConfig.s3OutputDataConfig.s3Uri").
sdk_operation("sagemaker", "CreateTransformJob", /output, /bucket, "TransformOutput.S3OutputPath").
sdk_operation("personalize", "CreateBatchInferenceJob", /output, /bucket,
  "jobOutput.s3DataDestination.path").
sdk_operation("cloudwatch-logs", "CreateExportTask", /output, /bucket, "destination").
sdk_operation("dynamodb", "ExportTableToPointInTime", /output, /bucket, "S3Bucket").
