# X-Ray's packages return the SDK, the client or the HTTP module that they are given.

built_in_package(Import, "xray") :- :list:member(Import, ["aws-xray-sdk", "aws-xray-sdk-core"]).

functions(/same, "xray.", [
  "captureAWS", "captureAWSClient", "captureAWSv3Client", "captureHTTPs", "captureMySQL",
  "capturePostgres"]).
