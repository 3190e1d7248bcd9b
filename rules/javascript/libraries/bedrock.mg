# Libraries that call Bedrock's models.

service_object("@strands-agents/sdk", "Agent", "bedrock-runtime").
service_object("@langchain/aws", "ChatBedrockConverse", "bedrock-runtime").
service_object("@langchain/aws", "BedrockEmbeddings", "bedrock-runtime").
service_object("@anthropic-ai/bedrock-sdk", "AnthropicBedrock", "bedrock-runtime").
service_object("@anthropic-ai/bedrock-sdk", "", "bedrock-runtime").
service_object("@ai-sdk/amazon-bedrock", "bedrock", "bedrock-runtime").
service_object("@ai-sdk/amazon-bedrock", "createAmazonBedrock", "bedrock-runtime").
