package serverless

import (
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// Logical ids that the Framework and its plugins generate once for a service.
const (
	sharedRoleID   = "IamRoleLambdaExecution"
	restAPIID      = "ApiGatewayRestApi"
	httpAPIID      = "HttpApi"
	websocketAPIID = "WebsocketsApi"
	graphQLAPIID   = "GraphQlApi"
)

func upperFirst(name string) string {
	if name == "" || name[0] < 'a' || name[0] > 'z' {
		return name
	}
	return strings.ToUpper(name[:1]) + name[1:]
}

// normalised is how the key of a function, layer or machine starts a logical id.
func normalised(name string) string {
	return alphanumeric(strings.ReplaceAll(strings.ReplaceAll(name, "-", "Dash"), "_", "Underscore"))
}

// alphanumeric is how the name of a bucket, topic or pool ends a logical id.
func alphanumeric(name string) string { return upperFirst(lettersAndDigits(name)) }

func lettersAndDigits(name string) string {
	return strings.Map(func(r rune) rune {
		if (r >= 'a' && r <= 'z') || (r >= 'A' && r <= 'Z') || (r >= '0' && r <= '9') {
			return r
		}
		return -1
	}, variables.Plain(name))
}

func functionID(key string) string { return normalised(key) + "LambdaFunction" }

// pathID is how a route's path appears in logical ids: users/{id} gives UsersIdVar.
func pathID(path string) string {
	var id strings.Builder
	for part := range strings.SplitSeq(path, "/") {
		part = strings.ReplaceAll(upperFirst(strings.ToLower(part)), "-", "Dash")
		id.WriteString(alphanumeric(strings.Replace(part, "}", "Var", 1)))
	}
	return id.String()
}

// sourceName is how the queue, stream or topic behind an ARN appears in logical ids.
func sourceName(source *doc.Node) string {
	switch {
	case source.Get("Fn::GetAtt") != nil:
		name, _, _ := strings.Cut(strings.Join(texts(source.Get("Fn::GetAtt")), "."), ".")
		return name
	case source.Get("Fn::Join") != nil:
		parts := flatten(source.Get("Fn::Join"))
		if len(parts) == 0 {
			return ""
		}
		return sourceName(parts[len(parts)-1])
	case variables.IsIntrinsic(source):
		return source.Entries[0].Value.Text()
	}
	text := variables.Plain(source.Text())
	if fields := strings.Split(text, "/"); len(fields) > 1 && !isUnknown(source) {
		return fields[1]
	}
	return text[strings.LastIndex(text, ":")+1:]
}

// isReference reports whether a value points at something that exists, rather than naming
// something for the Framework to create. A value that is wholly unknown is taken to point.
func isReference(value *doc.Node) bool {
	return variables.IsIntrinsic(value) || isUnknown(value) || strings.HasPrefix(value.Text(), "arn:")
}
