package serverless

import (
	"cmp"
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/internal/symbol"
)

// neutralPlugins are words in the names of plugins that add no permissions, or whose permissions
// are compiled here. Any other plugin may add some, and so makes the generated roles unknowable.
var neutralPlugins = []string{
	"offline", "local", "webpack", "esbuild", "bundle", "typescript", "rollup", "optimize", "jetpack", "babel",
	"python-requirements", "wsgi", "rack", "include-dependencies", "common-excludes", "layer", "monorepo",
	"prune", "dotenv", "export-env", "output", "manifest", "pseudo-parameters", "ifelse", "script", "hooks",
	"iam-roles-per-function", "step-functions", "appsync", "lift", "domain-manager", "certificate", "apigateway-service-proxy",
	"api-gateway-", "apigw-binary", "documentation", "openapi", "swagger", "warmup", "tracing", "log-retention", "alerts",
	"split-stacks", "additional-stacks", "deployment-bucket", "s3-sync", "s3-remover", "finch", "cloudfront", "existing-s3",
	"sns-sqs-lambda", "dead-letter", "ssm-publish", "tagging", "mocha", "jest", "canary-deployments", "autoscaling",
}

// grant records a statement that the Framework adds on the function's behalf.
func (fn *function) grant(resource *doc.Node, actions ...string) {
	if resource != nil {
		fn.grants = append(fn.grants, allow(resource.Pos, actions, resource))
	}
}

// allow makes a generated statement. Its Sid tells it from those that the user could remove.
func allow(at doc.Pos, actions []string, resources ...any) *doc.Node {
	return build(at, object{"Sid": "SvcgraphGenerated", "Effect": "Allow", "Action": items(actions), "Resource": resources})
}

// existingRole gives the role that the user brings for a function, if any.
func (c *compiler) existingRole(fn *function) *doc.Node {
	for _, role := range []*doc.Node{fn.Get("role"), c.provider.Get("iam", "role"), c.provider.Get("role")} {
		if role := setting(role, ""); present(role) && role.Text() != sharedRoleID {
			return role
		}
	}
	return nil
}

// ownStatements gives a function's statements if they get it a role of its own. That takes
// serverless-iam-roles-per-function, which version 4 has built in.
func (c *compiler) ownStatements(fn *function) *doc.Node {
	if present(fn.Get("role")) || (c.old && !c.uses("serverless-iam-roles-per-function")) {
		return nil
	}
	return cmp.Or(fn.Get("iam", "role", "statements"), fn.Get("iamRoleStatements"), emptyList(fn.Get("iam", "role")))
}

func emptyList(at *doc.Node) *doc.Node {
	if at == nil {
		return nil
	}
	return at.Pos.List()
}

func (c *compiler) roleOf(fn *function) any {
	switch existing := c.existingRole(fn); {
	case c.ownStatements(fn) != nil:
		return arn(normalised(fn.key) + sharedRoleID)
	case existing == nil:
		return arn(sharedRoleID)
	case isReference(existing):
		return existing
	default:
		return arn(existing.Text())
	}
}

// roles generates the role that functions share, and those that they have to themselves.
func (c *compiler) roles() {
	settings := c.provider.Get("iam", "role")
	provided := append(flatten(cmp.Or(settings.Get("statements"), c.provider.Get("iamRoleStatements"))), c.statements...)
	policies := flatten(cmp.Or(settings.Get("managedPolicies"), c.provider.Get("iamManagedPolicies")))
	if iam := c.provider.Get("iam"); isUnknown(iam) {
		provided = append(provided, iam)
	}
	inheritByDefault := isTrue(c.Get("custom", "serverless-iam-roles-per-function", "defaultInherit"))

	shared, needed := slices.Clone(provided), false
	for _, fn := range c.functions {
		shared = append(shared, fn.grants...)
		needed = needed || c.existingRole(fn) == nil
		own := c.ownStatements(fn)
		if own == nil {
			continue
		}
		statements, managed := slices.Concat(fn.grants, flatten(own)), flatten(fn.Get("iam", "role", "managedPolicies"))
		inherit := cmp.Or(fn.Get("iam", "inheritStatements"), fn.Get("iamRoleStatementsInherit"))
		if isTrue(inherit) || isUnknown(inherit) || (inheritByDefault && !isFalse(inherit)) {
			statements = append(statements, provided...)
		}
		name := text(cmp.Or(fn.Get("iam", "role", "name"), fn.Get("iamRoleStatementsName")), c.roleName(fn.key+"-"))
		c.role(own.Pos, normalised(fn.key)+sharedRoleID, name, statements, managed, fn.Get("iamPermissionsBoundary"))
	}
	if needed {
		at := cmp.Or(settings, c.provider.Get("iamRoleStatements"), c.provider, c.Root).Pos
		boundary := cmp.Or(settings.Get("permissionsBoundary"), c.provider.Get("rolePermissionsBoundary"))
		c.role(at, sharedRoleID, text(settings.Get("name"), c.roleName("")), shared, policies, boundary)
	}
}

func (c *compiler) roleName(infix string) string {
	return c.name + "-" + c.Stage + "-" + infix + c.Region + "-lambdaRole"
}

func (c *compiler) role(at doc.Pos, id, name string, statements, managed []*doc.Node, boundary *doc.Node) {
	// The logs' statements come first, as in the Framework: overrides in `resources` merge by index.
	known := array{
		allow(at, []string{"logs:CreateLogStream", "logs:CreateLogGroup", "logs:TagResource"}, c.logGroups()),
		allow(at, []string{"logs:PutLogEvents"}, c.logGroups()),
	}
	knowable := !slices.ContainsFunc(c.plugins, mayAddPermissions)
	for _, statement := range statements {
		if statement.Is(doc.Map) {
			known = append(known, statement)
		} else {
			knowable = false
		}
	}
	policies := items(managed)
	if !knowable {
		policies = append(policies, symbol.Unknown)
	}
	c.declare(at, id, "AWS::IAM::Role", object{
		"RoleName": name, "ManagedPolicyArns": policies, "PermissionsBoundary": boundary,
		"Policies": array{object{"PolicyName": c.name + "-" + c.Stage + "-lambda", "PolicyDocument": object{"Statement": known}}},
	})
}

func (c *compiler) logGroups() string {
	return "arn:aws:logs:" + c.Region + ":" + symbol.Account + ":log-group:/aws/lambda/" + c.name + "-" + c.Stage + "*:*"
}

func mayAddPermissions(plugin string) bool {
	return strings.HasPrefix(plugin, ".") ||
		!slices.ContainsFunc(neutralPlugins, func(word string) bool { return strings.Contains(plugin, word) })
}
