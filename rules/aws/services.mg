# The names of services. Ours is the suffix of the SDK v3 package, @aws-sdk/client-SERVICE.

Decl sdk_same_service(Service, Canonical)
  descr [doc("Two clients of one API, which is known by the second name.")].

sdk_same_service("cloudwatch-events", "eventbridge").

Decl sdk_v2_client(Class, Name, Service)
  descr [doc("SDK v2 has the service's client as AWS.Class, and as aws-sdk/clients/NAME.")].

Decl sdk_v2_module(Name, Service)
  descr [doc("The service has this name in SDK v2's modules, or in Step Functions' aws-sdk:NAME.")].

sdk_v2_module(Name, Service) :- sdk_v2_client(_, Name, Service).

# Where Step Functions has another name than SDK v2.
sdk_v2_module("applicationdiscovery", "application-discovery-service").
sdk_v2_module("cognitoidentityprovider", "cognito-identity-provider").
sdk_v2_module("config", "config-service").
sdk_v2_module("costandusagereport", "cost-and-usage-report-service").
sdk_v2_module("databasemigration", "database-migration-service").
sdk_v2_module("directory", "directory-service").
sdk_v2_module("elasticloadbalancing", "elastic-load-balancing").
sdk_v2_module("elasticloadbalancingv2", "elastic-load-balancing-v2").
sdk_v2_module("elasticsearch", "elasticsearch-service").
sdk_v2_module("forecast", "forecast").
sdk_v2_module("forecastquery", "forecastquery").
sdk_v2_module("iot1clickdevices", "iot-1click-devices-service").
sdk_v2_module("iotdataplane", "iot-data-plane").
sdk_v2_module("kinesisvideosignaling", "kinesis-video-signaling").
sdk_v2_module("lexmodelbuilding", "lex-model-building-service").
sdk_v2_module("marketplaceentitlement", "marketplace-entitlement-service").
sdk_v2_module("rdsdata", "rds-data").
sdk_v2_module("sagemakera2iruntime", "sagemaker-a2i-runtime").
sdk_v2_module("sfn", "sfn").
sdk_v2_module("transcribe", "transcribe").

# sdk_v2_client(Class, Module, Service): every client of SDK v2, which gains no more.
sdk_v2_client("AccessAnalyzer", "accessanalyzer", "accessanalyzer").
sdk_v2_client("Account", "account", "account").
sdk_v2_client("ACM", "acm", "acm").
sdk_v2_client("ACMPCA", "acmpca", "acm-pca").
sdk_v2_client("Amp", "amp", "amp").
sdk_v2_client("Amplify", "amplify", "amplify").
sdk_v2_client("AmplifyBackend", "amplifybackend", "amplifybackend").
sdk_v2_client("AmplifyUIBuilder", "amplifyuibuilder", "amplifyuibuilder").
sdk_v2_client("APIGateway", "apigateway", "api-gateway").
sdk_v2_client("ApiGatewayManagementApi", "apigatewaymanagementapi", "apigatewaymanagementapi").
sdk_v2_client("ApiGatewayV2", "apigatewayv2", "apigatewayv2").
sdk_v2_client("AppConfig", "appconfig", "appconfig").
sdk_v2_client("AppConfigData", "appconfigdata", "appconfigdata").
sdk_v2_client("AppFabric", "appfabric", "appfabric").
sdk_v2_client("Appflow", "appflow", "appflow").
sdk_v2_client("AppIntegrations", "appintegrations", "appintegrations").
sdk_v2_client("ApplicationAutoScaling", "applicationautoscaling", "application-auto-scaling").
sdk_v2_client("ApplicationCostProfiler", "applicationcostprofiler", "applicationcostprofiler").
sdk_v2_client("ApplicationInsights", "applicationinsights", "application-insights").
sdk_v2_client("ApplicationSignals", "applicationsignals", "application-signals").
sdk_v2_client("AppMesh", "appmesh", "app-mesh").
sdk_v2_client("AppRunner", "apprunner", "apprunner").
sdk_v2_client("AppStream", "appstream", "appstream").
sdk_v2_client("AppSync", "appsync", "appsync").
sdk_v2_client("AppTest", "apptest", "apptest").
sdk_v2_client("ARCZonalShift", "arczonalshift", "arc-zonal-shift").
sdk_v2_client("Artifact", "artifact", "artifact").
sdk_v2_client("Athena", "athena", "athena").
sdk_v2_client("AuditManager", "auditmanager", "auditmanager").
sdk_v2_client("AugmentedAIRuntime", "augmentedairuntime", "sagemaker-a2i-runtime").
sdk_v2_client("AutoScaling", "autoscaling", "auto-scaling").
sdk_v2_client("AutoScalingPlans", "autoscalingplans", "auto-scaling-plans").
sdk_v2_client("B2bi", "b2bi", "b2bi").
sdk_v2_client("Backup", "backup", "backup").
sdk_v2_client("BackupGateway", "backupgateway", "backup-gateway").
sdk_v2_client("Batch", "batch", "batch").
sdk_v2_client("BCMDataExports", "bcmdataexports", "bcm-data-exports").
sdk_v2_client("Bedrock", "bedrock", "bedrock").
sdk_v2_client("BedrockAgent", "bedrockagent", "bedrock-agent").
sdk_v2_client("BedrockAgentRuntime", "bedrockagentruntime", "bedrock-agent-runtime").
sdk_v2_client("BedrockRuntime", "bedrockruntime", "bedrock-runtime").
sdk_v2_client("Billingconductor", "billingconductor", "billingconductor").
sdk_v2_client("Braket", "braket", "braket").
sdk_v2_client("Budgets", "budgets", "budgets").
sdk_v2_client("Chatbot", "chatbot", "chatbot").
sdk_v2_client("Chime", "chime", "chime").
sdk_v2_client("ChimeSDKIdentity", "chimesdkidentity", "chime-sdk-identity").
sdk_v2_client("ChimeSDKMediaPipelines", "chimesdkmediapipelines", "chime-sdk-media-pipelines").
sdk_v2_client("ChimeSDKMeetings", "chimesdkmeetings", "chime-sdk-meetings").
sdk_v2_client("ChimeSDKMessaging", "chimesdkmessaging", "chime-sdk-messaging").
sdk_v2_client("ChimeSDKVoice", "chimesdkvoice", "chime-sdk-voice").
sdk_v2_client("CleanRooms", "cleanrooms", "cleanrooms").
sdk_v2_client("CleanRoomsML", "cleanroomsml", "cleanroomsml").
sdk_v2_client("Cloud9", "cloud9", "cloud9").
sdk_v2_client("CloudControl", "cloudcontrol", "cloudcontrol").
sdk_v2_client("CloudDirectory", "clouddirectory", "clouddirectory").
sdk_v2_client("CloudFormation", "cloudformation", "cloudformation").
sdk_v2_client("CloudFront", "cloudfront", "cloudfront").
sdk_v2_client("CloudHSM", "cloudhsm", "cloudhsm").
sdk_v2_client("CloudHSMV2", "cloudhsmv2", "cloudhsm-v2").
sdk_v2_client("CloudSearch", "cloudsearch", "cloudsearch").
sdk_v2_client("CloudSearchDomain", "cloudsearchdomain", "cloudsearch-domain").
sdk_v2_client("CloudTrail", "cloudtrail", "cloudtrail").
sdk_v2_client("CloudTrailData", "cloudtraildata", "cloudtrail-data").
sdk_v2_client("CloudWatch", "cloudwatch", "cloudwatch").
sdk_v2_client("CloudWatchEvents", "cloudwatchevents", "cloudwatch-events").
sdk_v2_client("CloudWatchLogs", "cloudwatchlogs", "cloudwatch-logs").
sdk_v2_client("CodeArtifact", "codeartifact", "codeartifact").
sdk_v2_client("CodeBuild", "codebuild", "codebuild").
sdk_v2_client("CodeCatalyst", "codecatalyst", "codecatalyst").
sdk_v2_client("CodeCommit", "codecommit", "codecommit").
sdk_v2_client("CodeConnections", "codeconnections", "codeconnections").
sdk_v2_client("CodeDeploy", "codedeploy", "codedeploy").
sdk_v2_client("CodeGuruProfiler", "codeguruprofiler", "codeguruprofiler").
sdk_v2_client("CodeGuruReviewer", "codegurureviewer", "codeguru-reviewer").
sdk_v2_client("CodeGuruSecurity", "codegurusecurity", "codeguru-security").
sdk_v2_client("CodePipeline", "codepipeline", "codepipeline").
sdk_v2_client("CodeStarconnections", "codestarconnections", "codestar-connections").
sdk_v2_client("CodeStarNotifications", "codestarnotifications", "codestar-notifications").
sdk_v2_client("CognitoIdentity", "cognitoidentity", "cognito-identity").
sdk_v2_client("CognitoIdentityServiceProvider", "cognitoidentityserviceprovider",
  "cognito-identity-provider").
sdk_v2_client("CognitoSync", "cognitosync", "cognito-sync").
sdk_v2_client("Comprehend", "comprehend", "comprehend").
sdk_v2_client("ComprehendMedical", "comprehendmedical", "comprehendmedical").
sdk_v2_client("ComputeOptimizer", "computeoptimizer", "compute-optimizer").
sdk_v2_client("ConfigService", "configservice", "config-service").
sdk_v2_client("Connect", "connect", "connect").
sdk_v2_client("ConnectCampaigns", "connectcampaigns", "connectcampaigns").
sdk_v2_client("ConnectCases", "connectcases", "connectcases").
sdk_v2_client("ConnectContactLens", "connectcontactlens", "connect-contact-lens").
sdk_v2_client("ConnectParticipant", "connectparticipant", "connectparticipant").
sdk_v2_client("ControlCatalog", "controlcatalog", "controlcatalog").
sdk_v2_client("ControlTower", "controltower", "controltower").
sdk_v2_client("CostExplorer", "costexplorer", "cost-explorer").
sdk_v2_client("CostOptimizationHub", "costoptimizationhub", "cost-optimization-hub").
sdk_v2_client("CUR", "cur", "cost-and-usage-report-service").
sdk_v2_client("CustomerProfiles", "customerprofiles", "customer-profiles").
sdk_v2_client("DataBrew", "databrew", "databrew").
sdk_v2_client("DataExchange", "dataexchange", "dataexchange").
sdk_v2_client("DataPipeline", "datapipeline", "data-pipeline").
sdk_v2_client("DataSync", "datasync", "datasync").
sdk_v2_client("DataZone", "datazone", "datazone").
sdk_v2_client("DAX", "dax", "dax").
sdk_v2_client("Deadline", "deadline", "deadline").
sdk_v2_client("Detective", "detective", "detective").
sdk_v2_client("DeviceFarm", "devicefarm", "device-farm").
sdk_v2_client("DevOpsGuru", "devopsguru", "devops-guru").
sdk_v2_client("DirectConnect", "directconnect", "direct-connect").
sdk_v2_client("DirectoryService", "directoryservice", "directory-service").
sdk_v2_client("Discovery", "discovery", "application-discovery-service").
sdk_v2_client("DLM", "dlm", "dlm").
sdk_v2_client("DMS", "dms", "database-migration-service").
sdk_v2_client("DocDB", "docdb", "docdb").
sdk_v2_client("DocDBElastic", "docdbelastic", "docdb-elastic").
sdk_v2_client("Drs", "drs", "drs").
sdk_v2_client("DynamoDB", "dynamodb", "dynamodb").
sdk_v2_client("DynamoDBStreams", "dynamodbstreams", "dynamodb-streams").
sdk_v2_client("EBS", "ebs", "ebs").
sdk_v2_client("EC2", "ec2", "ec2").
sdk_v2_client("EC2InstanceConnect", "ec2instanceconnect", "ec2-instance-connect").
sdk_v2_client("ECR", "ecr", "ecr").
sdk_v2_client("ECRPUBLIC", "ecrpublic", "ecr-public").
sdk_v2_client("ECS", "ecs", "ecs").
sdk_v2_client("EFS", "efs", "efs").
sdk_v2_client("EKS", "eks", "eks").
sdk_v2_client("EKSAuth", "eksauth", "eks-auth").
sdk_v2_client("ElastiCache", "elasticache", "elasticache").
sdk_v2_client("ElasticBeanstalk", "elasticbeanstalk", "elastic-beanstalk").
sdk_v2_client("ElasticInference", "elasticinference", "elastic-inference").
sdk_v2_client("ElasticTranscoder", "elastictranscoder", "elastic-transcoder").
sdk_v2_client("ELB", "elb", "elastic-load-balancing").
sdk_v2_client("ELBv2", "elbv2", "elastic-load-balancing-v2").
sdk_v2_client("EMR", "emr", "emr").
sdk_v2_client("EMRcontainers", "emrcontainers", "emr-containers").
sdk_v2_client("EMRServerless", "emrserverless", "emr-serverless").
sdk_v2_client("EntityResolution", "entityresolution", "entityresolution").
sdk_v2_client("ES", "es", "elasticsearch-service").
sdk_v2_client("EventBridge", "eventbridge", "eventbridge").
sdk_v2_client("Evidently", "evidently", "evidently").
sdk_v2_client("Finspace", "finspace", "finspace").
sdk_v2_client("Finspacedata", "finspacedata", "finspace-data").
sdk_v2_client("Firehose", "firehose", "firehose").
sdk_v2_client("Fis", "fis", "fis").
sdk_v2_client("FMS", "fms", "fms").
sdk_v2_client("ForecastQueryService", "forecastqueryservice", "forecastquery").
sdk_v2_client("ForecastService", "forecastservice", "forecast").
sdk_v2_client("FraudDetector", "frauddetector", "frauddetector").
sdk_v2_client("FreeTier", "freetier", "freetier").
sdk_v2_client("FSx", "fsx", "fsx").
sdk_v2_client("GameLift", "gamelift", "gamelift").
sdk_v2_client("Glacier", "glacier", "glacier").
sdk_v2_client("GlobalAccelerator", "globalaccelerator", "global-accelerator").
sdk_v2_client("Glue", "glue", "glue").
sdk_v2_client("Grafana", "grafana", "grafana").
sdk_v2_client("Greengrass", "greengrass", "greengrass").
sdk_v2_client("GreengrassV2", "greengrassv2", "greengrassv2").
sdk_v2_client("GroundStation", "groundstation", "groundstation").
sdk_v2_client("GuardDuty", "guardduty", "guardduty").
sdk_v2_client("Health", "health", "health").
sdk_v2_client("HealthLake", "healthlake", "healthlake").
sdk_v2_client("IAM", "iam", "iam").
sdk_v2_client("IdentityStore", "identitystore", "identitystore").
sdk_v2_client("Imagebuilder", "imagebuilder", "imagebuilder").
sdk_v2_client("ImportExport", "importexport", "importexport").
sdk_v2_client("Inspector", "inspector", "inspector").
sdk_v2_client("Inspector2", "inspector2", "inspector2").
sdk_v2_client("InspectorScan", "inspectorscan", "inspector-scan").
sdk_v2_client("InternetMonitor", "internetmonitor", "internetmonitor").
sdk_v2_client("Iot", "iot", "iot").
sdk_v2_client("IoT1ClickDevicesService", "iot1clickdevicesservice", "iot-1click-devices-service").
sdk_v2_client("IoT1ClickProjects", "iot1clickprojects", "iot-1click-projects").
sdk_v2_client("IoTAnalytics", "iotanalytics", "iotanalytics").
sdk_v2_client("IotData", "iotdata", "iot-data-plane").
sdk_v2_client("IotDeviceAdvisor", "iotdeviceadvisor", "iotdeviceadvisor").
sdk_v2_client("IoTEvents", "iotevents", "iot-events").
sdk_v2_client("IoTEventsData", "ioteventsdata", "iot-events-data").
sdk_v2_client("IoTFleetHub", "iotfleethub", "iotfleethub").
sdk_v2_client("IoTFleetWise", "iotfleetwise", "iotfleetwise").
sdk_v2_client("IoTJobsDataPlane", "iotjobsdataplane", "iot-jobs-data-plane").
sdk_v2_client("IoTSecureTunneling", "iotsecuretunneling", "iotsecuretunneling").
sdk_v2_client("IoTSiteWise", "iotsitewise", "iotsitewise").
sdk_v2_client("IoTThingsGraph", "iotthingsgraph", "iotthingsgraph").
sdk_v2_client("IoTTwinMaker", "iottwinmaker", "iottwinmaker").
sdk_v2_client("IoTWireless", "iotwireless", "iot-wireless").
sdk_v2_client("IVS", "ivs", "ivs").
sdk_v2_client("Ivschat", "ivschat", "ivschat").
sdk_v2_client("IVSRealTime", "ivsrealtime", "ivs-realtime").
sdk_v2_client("Kafka", "kafka", "kafka").
sdk_v2_client("KafkaConnect", "kafkaconnect", "kafkaconnect").
sdk_v2_client("Kendra", "kendra", "kendra").
sdk_v2_client("KendraRanking", "kendraranking", "kendra-ranking").
sdk_v2_client("Keyspaces", "keyspaces", "keyspaces").
sdk_v2_client("Kinesis", "kinesis", "kinesis").
sdk_v2_client("KinesisAnalytics", "kinesisanalytics", "kinesis-analytics").
sdk_v2_client("KinesisAnalyticsV2", "kinesisanalyticsv2", "kinesis-analytics-v2").
sdk_v2_client("KinesisVideo", "kinesisvideo", "kinesis-video").
sdk_v2_client("KinesisVideoArchivedMedia", "kinesisvideoarchivedmedia",
  "kinesis-video-archived-media").
sdk_v2_client("KinesisVideoMedia", "kinesisvideomedia", "kinesis-video-media").
sdk_v2_client("KinesisVideoSignalingChannels", "kinesisvideosignalingchannels",
  "kinesis-video-signaling").
sdk_v2_client("KinesisVideoWebRTCStorage", "kinesisvideowebrtcstorage",
  "kinesis-video-webrtc-storage").
sdk_v2_client("KMS", "kms", "kms").
sdk_v2_client("LakeFormation", "lakeformation", "lakeformation").
sdk_v2_client("Lambda", "lambda", "lambda").
sdk_v2_client("LaunchWizard", "launchwizard", "launch-wizard").
sdk_v2_client("LexModelBuildingService", "lexmodelbuildingservice", "lex-model-building-service").
sdk_v2_client("LexModelsV2", "lexmodelsv2", "lex-models-v2").
sdk_v2_client("LexRuntime", "lexruntime", "lex-runtime-service").
sdk_v2_client("LexRuntimeV2", "lexruntimev2", "lex-runtime-v2").
sdk_v2_client("LicenseManager", "licensemanager", "license-manager").
sdk_v2_client("LicenseManagerLinuxSubscriptions", "licensemanagerlinuxsubscriptions",
  "license-manager-linux-subscriptions").
sdk_v2_client("LicenseManagerUserSubscriptions", "licensemanagerusersubscriptions",
  "license-manager-user-subscriptions").
sdk_v2_client("Lightsail", "lightsail", "lightsail").
sdk_v2_client("Location", "location", "location").
sdk_v2_client("LookoutEquipment", "lookoutequipment", "lookoutequipment").
sdk_v2_client("LookoutMetrics", "lookoutmetrics", "lookoutmetrics").
sdk_v2_client("LookoutVision", "lookoutvision", "lookoutvision").
sdk_v2_client("M2", "m2", "m2").
sdk_v2_client("MachineLearning", "machinelearning", "machine-learning").
sdk_v2_client("Macie2", "macie2", "macie2").
sdk_v2_client("MailManager", "mailmanager", "mailmanager").
sdk_v2_client("ManagedBlockchain", "managedblockchain", "managedblockchain").
sdk_v2_client("ManagedBlockchainQuery", "managedblockchainquery", "managedblockchain-query").
sdk_v2_client("MarketplaceAgreement", "marketplaceagreement", "marketplace-agreement").
sdk_v2_client("MarketplaceCatalog", "marketplacecatalog", "marketplace-catalog").
sdk_v2_client("MarketplaceCommerceAnalytics", "marketplacecommerceanalytics",
  "marketplace-commerce-analytics").
sdk_v2_client("MarketplaceDeployment", "marketplacedeployment", "marketplace-deployment").
sdk_v2_client("MarketplaceEntitlementService", "marketplaceentitlementservice",
  "marketplace-entitlement-service").
sdk_v2_client("MarketplaceMetering", "marketplacemetering", "marketplace-metering").
sdk_v2_client("MediaConnect", "mediaconnect", "mediaconnect").
sdk_v2_client("MediaConvert", "mediaconvert", "mediaconvert").
sdk_v2_client("MediaLive", "medialive", "medialive").
sdk_v2_client("MediaPackage", "mediapackage", "mediapackage").
sdk_v2_client("MediaPackageV2", "mediapackagev2", "mediapackagev2").
sdk_v2_client("MediaPackageVod", "mediapackagevod", "mediapackage-vod").
sdk_v2_client("MediaStore", "mediastore", "mediastore").
sdk_v2_client("MediaStoreData", "mediastoredata", "mediastore-data").
sdk_v2_client("MediaTailor", "mediatailor", "mediatailor").
sdk_v2_client("MedicalImaging", "medicalimaging", "medical-imaging").
sdk_v2_client("MemoryDB", "memorydb", "memorydb").
sdk_v2_client("Mgn", "mgn", "mgn").
sdk_v2_client("MigrationHub", "migrationhub", "migration-hub").
sdk_v2_client("MigrationHubConfig", "migrationhubconfig", "migrationhub-config").
sdk_v2_client("MigrationHubOrchestrator", "migrationhuborchestrator", "migrationhuborchestrator").
sdk_v2_client("MigrationHubRefactorSpaces", "migrationhubrefactorspaces",
  "migration-hub-refactor-spaces").
sdk_v2_client("MigrationHubStrategy", "migrationhubstrategy", "migrationhubstrategy").
sdk_v2_client("MobileAnalytics", "mobileanalytics", "mobile-analytics").
sdk_v2_client("MQ", "mq", "mq").
sdk_v2_client("MTurk", "mturk", "mturk").
sdk_v2_client("MWAA", "mwaa", "mwaa").
sdk_v2_client("Neptune", "neptune", "neptune").
sdk_v2_client("Neptunedata", "neptunedata", "neptunedata").
sdk_v2_client("NetworkFirewall", "networkfirewall", "network-firewall").
sdk_v2_client("NetworkManager", "networkmanager", "networkmanager").
sdk_v2_client("NetworkMonitor", "networkmonitor", "networkmonitor").
sdk_v2_client("Nimble", "nimble", "nimble").
sdk_v2_client("OAM", "oam", "oam").
sdk_v2_client("Omics", "omics", "omics").
sdk_v2_client("OpenSearch", "opensearch", "opensearch").
sdk_v2_client("OpenSearchServerless", "opensearchserverless", "opensearchserverless").
sdk_v2_client("OpsWorks", "opsworks", "opsworks").
sdk_v2_client("OpsWorksCM", "opsworkscm", "opsworkscm").
sdk_v2_client("Organizations", "organizations", "organizations").
sdk_v2_client("OSIS", "osis", "osis").
sdk_v2_client("Outposts", "outposts", "outposts").
sdk_v2_client("Panorama", "panorama", "panorama").
sdk_v2_client("PaymentCryptography", "paymentcryptography", "payment-cryptography").
sdk_v2_client("PaymentCryptographyData", "paymentcryptographydata", "payment-cryptography-data").
sdk_v2_client("PcaConnectorAd", "pcaconnectorad", "pca-connector-ad").
sdk_v2_client("PcaConnectorScep", "pcaconnectorscep", "pca-connector-scep").
sdk_v2_client("PCS", "pcs", "pcs").
sdk_v2_client("Personalize", "personalize", "personalize").
sdk_v2_client("PersonalizeEvents", "personalizeevents", "personalize-events").
sdk_v2_client("PersonalizeRuntime", "personalizeruntime", "personalize-runtime").
sdk_v2_client("PI", "pi", "pi").
sdk_v2_client("Pinpoint", "pinpoint", "pinpoint").
sdk_v2_client("PinpointEmail", "pinpointemail", "pinpoint-email").
sdk_v2_client("PinpointSMSVoice", "pinpointsmsvoice", "pinpoint-sms-voice").
sdk_v2_client("PinpointSMSVoiceV2", "pinpointsmsvoicev2", "pinpoint-sms-voice-v2").
sdk_v2_client("Pipes", "pipes", "pipes").
sdk_v2_client("Polly", "polly", "polly").
sdk_v2_client("Pricing", "pricing", "pricing").
sdk_v2_client("PrivateNetworks", "privatenetworks", "privatenetworks").
sdk_v2_client("Proton", "proton", "proton").
sdk_v2_client("QApps", "qapps", "qapps").
sdk_v2_client("QBusiness", "qbusiness", "qbusiness").
sdk_v2_client("QConnect", "qconnect", "qconnect").
sdk_v2_client("QLDB", "qldb", "qldb").
sdk_v2_client("QLDBSession", "qldbsession", "qldb-session").
sdk_v2_client("QuickSight", "quicksight", "quicksight").
sdk_v2_client("RAM", "ram", "ram").
sdk_v2_client("Rbin", "rbin", "rbin").
sdk_v2_client("RDS", "rds", "rds").
sdk_v2_client("RDSDataService", "rdsdataservice", "rds-data").
sdk_v2_client("Redshift", "redshift", "redshift").
sdk_v2_client("RedshiftData", "redshiftdata", "redshift-data").
sdk_v2_client("RedshiftServerless", "redshiftserverless", "redshift-serverless").
sdk_v2_client("Rekognition", "rekognition", "rekognition").
sdk_v2_client("Repostspace", "repostspace", "repostspace").
sdk_v2_client("Resiliencehub", "resiliencehub", "resiliencehub").
sdk_v2_client("ResourceExplorer2", "resourceexplorer2", "resource-explorer-2").
sdk_v2_client("ResourceGroups", "resourcegroups", "resource-groups").
sdk_v2_client("ResourceGroupsTaggingAPI", "resourcegroupstaggingapi",
  "resource-groups-tagging-api").
sdk_v2_client("RoboMaker", "robomaker", "robomaker").
sdk_v2_client("RolesAnywhere", "rolesanywhere", "rolesanywhere").
sdk_v2_client("Route53", "route53", "route-53").
sdk_v2_client("Route53Domains", "route53domains", "route-53-domains").
sdk_v2_client("Route53Profiles", "route53profiles", "route53profiles").
sdk_v2_client("Route53RecoveryCluster", "route53recoverycluster", "route53-recovery-cluster").
sdk_v2_client("Route53RecoveryControlConfig", "route53recoverycontrolconfig",
  "route53-recovery-control-config").
sdk_v2_client("Route53RecoveryReadiness", "route53recoveryreadiness", "route53-recovery-readiness").
sdk_v2_client("Route53Resolver", "route53resolver", "route53resolver").
sdk_v2_client("RUM", "rum", "rum").
sdk_v2_client("S3", "s3", "s3").
sdk_v2_client("S3Control", "s3control", "s3-control").
sdk_v2_client("S3Outposts", "s3outposts", "s3outposts").
sdk_v2_client("SageMaker", "sagemaker", "sagemaker").
sdk_v2_client("SagemakerEdge", "sagemakeredge", "sagemaker-edge").
sdk_v2_client("SageMakerFeatureStoreRuntime", "sagemakerfeaturestoreruntime",
  "sagemaker-featurestore-runtime").
sdk_v2_client("SageMakerGeospatial", "sagemakergeospatial", "sagemaker-geospatial").
sdk_v2_client("SageMakerMetrics", "sagemakermetrics", "sagemaker-metrics").
sdk_v2_client("SageMakerRuntime", "sagemakerruntime", "sagemaker-runtime").
sdk_v2_client("SavingsPlans", "savingsplans", "savingsplans").
sdk_v2_client("Scheduler", "scheduler", "scheduler").
sdk_v2_client("Schemas", "schemas", "schemas").
sdk_v2_client("SecretsManager", "secretsmanager", "secrets-manager").
sdk_v2_client("SecurityHub", "securityhub", "securityhub").
sdk_v2_client("SecurityLake", "securitylake", "securitylake").
sdk_v2_client("ServerlessApplicationRepository", "serverlessapplicationrepository",
  "serverlessapplicationrepository").
sdk_v2_client("ServiceCatalog", "servicecatalog", "service-catalog").
sdk_v2_client("ServiceCatalogAppRegistry", "servicecatalogappregistry",
  "service-catalog-appregistry").
sdk_v2_client("ServiceDiscovery", "servicediscovery", "servicediscovery").
sdk_v2_client("ServiceQuotas", "servicequotas", "service-quotas").
sdk_v2_client("SES", "ses", "ses").
sdk_v2_client("SESV2", "sesv2", "sesv2").
sdk_v2_client("Shield", "shield", "shield").
sdk_v2_client("Signer", "signer", "signer").
sdk_v2_client("SimpleDB", "simpledb", "simpledb").
sdk_v2_client("SimSpaceWeaver", "simspaceweaver", "simspaceweaver").
sdk_v2_client("SMS", "sms", "sms").
sdk_v2_client("Snowball", "snowball", "snowball").
sdk_v2_client("SnowDeviceManagement", "snowdevicemanagement", "snow-device-management").
sdk_v2_client("SNS", "sns", "sns").
sdk_v2_client("SQS", "sqs", "sqs").
sdk_v2_client("SSM", "ssm", "ssm").
sdk_v2_client("SSMContacts", "ssmcontacts", "ssm-contacts").
sdk_v2_client("SSMIncidents", "ssmincidents", "ssm-incidents").
sdk_v2_client("SSMQuickSetup", "ssmquicksetup", "ssm-quicksetup").
sdk_v2_client("SsmSap", "ssmsap", "ssm-sap").
sdk_v2_client("SSO", "sso", "sso").
sdk_v2_client("SSOAdmin", "ssoadmin", "sso-admin").
sdk_v2_client("SSOOIDC", "ssooidc", "sso-oidc").
sdk_v2_client("StepFunctions", "stepfunctions", "sfn").
sdk_v2_client("StorageGateway", "storagegateway", "storage-gateway").
sdk_v2_client("STS", "sts", "sts").
sdk_v2_client("SupplyChain", "supplychain", "supplychain").
sdk_v2_client("Support", "support", "support").
sdk_v2_client("SupportApp", "supportapp", "support-app").
sdk_v2_client("SWF", "swf", "swf").
sdk_v2_client("Synthetics", "synthetics", "synthetics").
sdk_v2_client("TaxSettings", "taxsettings", "taxsettings").
sdk_v2_client("Textract", "textract", "textract").
sdk_v2_client("TimestreamInfluxDB", "timestreaminfluxdb", "timestream-influxdb").
sdk_v2_client("TimestreamQuery", "timestreamquery", "timestream-query").
sdk_v2_client("TimestreamWrite", "timestreamwrite", "timestream-write").
sdk_v2_client("Tnb", "tnb", "tnb").
sdk_v2_client("TranscribeService", "transcribeservice", "transcribe").
sdk_v2_client("Transfer", "transfer", "transfer").
sdk_v2_client("Translate", "translate", "translate").
sdk_v2_client("TrustedAdvisor", "trustedadvisor", "trustedadvisor").
sdk_v2_client("VerifiedPermissions", "verifiedpermissions", "verifiedpermissions").
sdk_v2_client("VoiceID", "voiceid", "voice-id").
sdk_v2_client("VPCLattice", "vpclattice", "vpc-lattice").
sdk_v2_client("WAF", "waf", "waf").
sdk_v2_client("WAFRegional", "wafregional", "waf-regional").
sdk_v2_client("WAFV2", "wafv2", "wafv2").
sdk_v2_client("WellArchitected", "wellarchitected", "wellarchitected").
sdk_v2_client("Wisdom", "wisdom", "wisdom").
sdk_v2_client("WorkDocs", "workdocs", "workdocs").
sdk_v2_client("WorkLink", "worklink", "worklink").
sdk_v2_client("WorkMail", "workmail", "workmail").
sdk_v2_client("WorkMailMessageFlow", "workmailmessageflow", "workmailmessageflow").
sdk_v2_client("WorkSpaces", "workspaces", "workspaces").
sdk_v2_client("WorkSpacesThinClient", "workspacesthinclient", "workspaces-thin-client").
sdk_v2_client("WorkSpacesWeb", "workspacesweb", "workspaces-web").
sdk_v2_client("XRay", "xray", "xray").
