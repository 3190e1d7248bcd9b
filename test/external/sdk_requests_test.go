//go:build external

package external

import (
	"encoding/json"
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.yaml.in/yaml/v3"
)

const sdkApplication = "testdata/sdk"

type sdkResource struct {
	Type       string `yaml:"Type"`
	Properties struct {
		Handler     string `yaml:"Handler"`
		Environment struct {
			Variables map[string]yaml.Node `yaml:"Variables"`
		} `yaml:"Environment"`
	} `yaml:"Properties"`
}

// TestSDKRequests runs each handler with the real SDKs. The handlers take every branch that they
// have, so the requests that they send are exactly their edges.
func TestSDKRequests(t *testing.T) {
	text, err := os.ReadFile(path.Join(sdkApplication, "template.yml"))
	if err != nil {
		t.Fatal(err)
	}
	var template struct {
		Resources map[string]sdkResource `yaml:"Resources"`
	}
	if err := yaml.Unmarshal(text, &template); err != nil {
		t.Fatal(err)
	}
	edges := sdkEdges(t)
	for name, resource := range template.Resources {
		if resource.Type != "AWS::Serverless::Function" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sent := sentBy(t, resource, template.Resources)
			if len(sent) == 0 {
				t.Fatal("the handler sent nothing")
			}
			if diff := cmp.Diff(sent, edges["function:"+name]); diff != "" {
				t.Errorf("(-sent +graph):\n%s", diff)
			}
		})
	}
}

func sentBy(t *testing.T, function sdkResource, resources map[string]sdkResource) []string {
	t.Helper()
	endpoint := newSDKEndpoint(t)
	module, export, _ := strings.Cut(function.Properties.Handler, ".")
	node := exec.CommandContext(t.Context(), "node", "sdk/run.cjs", path.Join(sdkApplication, module), export)
	node.Env = []string{
		"HOME=" + t.TempDir(), "AWS_ENDPOINT_URL=" + endpoint.URL, "AWS_REGION=us-east-1", "AWS_MAX_ATTEMPTS=1",
		"AWS_ACCESS_KEY_ID=dummy", "AWS_SECRET_ACCESS_KEY=dummy", "AWS_EC2_METADATA_DISABLED=true",
	}
	for key, variable := range function.Properties.Environment.Variables {
		value := variable.Value // For !Ref, the logical id serves as the physical name.
		switch resources[value].Type {
		case "AWS::SQS::Queue":
			value = endpoint.URL + "/123456789012/" + value
		case "AWS::SNS::Topic":
			value = "arn:aws:sns:us-east-1:123456789012:" + value
		}
		node.Env = append(node.Env, key+"="+value)
	}
	outputOf(t, node)
	return endpoint.requests()
}

// sdkEdges gives each node's edges in the endpoint's notation, sorted.
func sdkEdges(t *testing.T) map[string][]string {
	t.Helper()
	var graph struct {
		Edges []struct{ From, Op, To string }
	}
	if err := json.Unmarshal(runSvcgraph(t, "graph", "--format", "json", sdkApplication), &graph); err != nil {
		t.Fatal(err)
	}
	edges := map[string][]string{}
	for _, edge := range graph.Edges {
		edges[edge.From] = append(edges[edge.From], edge.Op+" "+edge.To)
		slices.Sort(edges[edge.From])
	}
	return edges
}
