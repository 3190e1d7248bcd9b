package wiring

import (
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/facts"
)

// hook is a property by which some other service names what it starts.
type hook struct {
	label  string
	nameAt string // the property that completes the label; the resource's name does if there is none
	path   string
	kind   facts.Name
}

func (w *wirer) hooks(hooks []hook) {
	for _, h := range hooks {
		for _, target := range at(w.Properties, h.path) {
			if !w.isOfOtherService(target) {
				w.external(h.label+" "+w.label(h.nameAt), target, h.kind)
			}
		}
	}
}

// isOfOtherService is true of an alarm's scaling policy, for one.
func (w *wirer) isOfOtherService(target *doc.Node) bool {
	if resource := w.identified(target.Text()); resource != nil {
		return kindOfType(resource.Type) == anyKind
	}
	service, _ := parseARN(target.Text())
	return !target.IsScalar() || service != "" && kindOfARN(target.Text()) == anyKind
}

func hooks() map[string][]hook {
	alarm := []hook{{"alarm", "", "AlarmActions", anyKind}, {"alarm", "", "OKActions", anyKind}, {"alarm", "", "InsufficientDataActions", anyKind}}
	const lexHook = "BotAliasLocaleSettings.BotAliasLocaleSetting.CodeHookSpecification.LambdaCodeHook.LambdaArn"
	return map[string][]hook{
		"Alexa::ASK::Skill": {{"Alexa skill", "", "SkillPackage.Overrides.Manifest.apis.*.endpoint.uri", function}},
		"AWS::AppSync::Api": {{"authorizer", "", "EventConfig.AuthProviders.LambdaAuthorizerConfig.AuthorizerUri", function}},
		"AWS::AppSync::GraphQLApi": {
			{"authorizer", "", "LambdaAuthorizerConfig.AuthorizerUri", function},
			{"authorizer", "", "AdditionalAuthenticationProviders.LambdaAuthorizerConfig.AuthorizerUri", function},
		},
		"AWS::AutoScaling::AutoScalingGroup": {
			{"Auto Scaling", "", "NotificationConfigurations.TopicARN", topic},
			{"Auto Scaling", "", "NotificationConfiguration.TopicARN", topic},
			{"Auto Scaling", "", "LifecycleHookSpecificationList.NotificationTargetARN", anyKind},
		},
		"AWS::Backup::BackupVault":             {{"Backup", "", "Notifications.SNSTopicArn", topic}},
		"AWS::CodeDeploy::DeploymentGroup":     {{"CodeDeploy", "", "TriggerConfigurations.TriggerTargetArn", topic}},
		"AWS::AutoScaling::LifecycleHook":      {{"Auto Scaling", "", "NotificationTargetARN", anyKind}},
		"AWS::Bedrock::Agent":                  {{"Bedrock agent", "", "ActionGroups.ActionGroupExecutor.Lambda", function}},
		"AWS::BedrockAgentCore::Gateway":       {{"AgentCore gateway", "", "InterceptorConfigurations.Interceptor.Lambda.Arn", function}},
		"AWS::BedrockAgentCore::GatewayTarget": {{"AgentCore gateway", "", "TargetConfiguration.Mcp.Lambda.LambdaArn", function}},
		"AWS::CloudFormation::LambdaHook":      {{"CloudFormation hook", "", "LambdaFunction", function}},
		"AWS::CloudFormation::Macro":           {{"macro", "Name", "FunctionName", function}},
		"AWS::CloudFront::Distribution":        {{"CloudFront", "", "DistributionConfig.*.LambdaFunctionAssociations.LambdaFunctionARN", function}},
		"AWS::CloudWatch::Alarm":               alarm,
		"AWS::CloudWatch::CompositeAlarm":      alarm,
		"AWS::CloudWatch::MetricStream":        {{"metrics", "", "FirehoseArn", stream}},
		"AWS::CodeCommit::Repository":          {{"CodeCommit", "", "Triggers.DestinationArn", anyKind}},
		"AWS::CodePipeline::Pipeline": {
			{"CodePipeline", "", "Stages.Actions.Configuration.FunctionName", function},
			{"CodePipeline", "", "Stages.Actions.Configuration.StateMachineArn", machine},
		},
		"AWS::Config::OrganizationConfigRule":      {{"Config rule", "", "OrganizationCustomRuleMetadata.LambdaFunctionArn", function}},
		"AWS::Connect::IntegrationAssociation":     {{"Connect", "", "IntegrationArn", anyKind}},
		"AWS::IoT::Authorizer":                     {{"authorizer", "", "AuthorizerFunctionArn", function}},
		"AWS::IoT::ProvisioningTemplate":           {{"IoT provisioning", "", "PreProvisioningHook.TargetArn", function}},
		"AWS::KinesisAnalytics::ApplicationOutput": {{"Kinesis Analytics", "ApplicationName", "Output.LambdaOutput.ResourceARN", function}},
		"AWS::Lex::Bot":                            {{"Lex", "", "TestBotAliasSettings." + lexHook, function}},
		"AWS::Lex::BotAlias":                       {{"Lex", "", lexHook, function}},
		"AWS::Logs::Destination":                   {{"logs", "", "TargetArn", stream}},
		"AWS::Logs::SubscriptionFilter":            {{"logs", "LogGroupName", "DestinationArn", anyKind}},
		"AWS::Pinpoint::EventStream":               {{"Pinpoint", "", "DestinationStreamArn", stream}},
		"AWS::QLDB::Stream":                        {{"QLDB", "LedgerName", "KinesisConfiguration.StreamArn", stream}},
		"AWS::RDS::EventSubscription":              {{"RDS events", "", "SnsTopicArn", topic}},
		"AWS::S3ObjectLambda::AccessPoint":         {{"S3 Object Lambda", "", "ObjectLambdaConfiguration.TransformationConfigurations.ContentTransformation.AwsLambda.FunctionArn", function}},
		"AWS::SecretsManager::RotationSchedule":    {{"rotation of", "SecretId", "RotationLambdaARN", function}},
		"AWS::SES::ConfigurationSetEventDestination": {
			{"SES", "", "EventDestination.SnsDestination.TopicARN", topic},
			{"SES", "", "EventDestination.KinesisFirehoseDestination.DeliveryStreamARN", stream},
			{"SES", "", "EventDestination.EventBridgeDestination.EventBusArn", bus},
		},
		"AWS::SES::ReceiptRule": {
			{"SES", "", "Rule.Actions.LambdaAction.FunctionArn", function},
			{"SES", "", "Rule.Actions.S3Action.BucketName", bucket},
			{"SES", "", "Rule.Actions.*.TopicArn", topic},
		},
		"AWS::Transfer::Server": {{"Transfer", "", "IdentityProviderDetails.Function", function}},
		"AWS::Transfer::Workflow": {
			{"Transfer", "", "Steps.CustomStepDetails.Target", function},
			{"Transfer", "", "OnExceptionSteps.CustomStepDetails.Target", function},
		},
	}
}
