//go:build external

package external

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/facts"
)

var slsOptions = extract.Options{
	Stage: "test", Region: "eu-west-1",
	Params: map[string]string{"given": "flag"}, Env: map[string]string{"SUPPLIED": "by hand"},
}

// TestServerlessFramework compares the facts of each service in testdata/serverless with what the
// Framework itself makes of it.
func TestServerlessFramework(t *testing.T) {
	services, _ := filepath.Glob("testdata/serverless/*")
	for _, service := range services {
		t.Run(filepath.Base(service), func(t *testing.T) {
			dir := t.TempDir()
			if err := os.CopyFS(dir, os.DirFS(service)); err != nil {
				t.Fatal(err)
			}
			ours := slsExtract(t, dir)
			for row := range ours.Rows("diagnostic") {
				t.Errorf("diagnostic: %v", row)
			}
			t.Run("print", func(t *testing.T) { slsComparePrinted(t, ours, slsRun(t, dir, "print", "--format", "json")) })
			t.Run("package", func(t *testing.T) {
				out := t.TempDir()
				slsRun(t, dir, "package", "--package", out)
				slsComparePackaged(t, ours, filepath.Join(out, "cloudformation-template-update-stack.json"))
			})
		})
	}
}

// slsRun runs the Framework with nothing of the machine's environment. Its endpoint and proxy are
// a server of the test's own, which expects no request.
func slsRun(t *testing.T, dir string, args ...string) []byte {
	t.Helper()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		t.Errorf("serverless is not offline: %s %s", r.Method, r.URL)
		w.WriteHeader(http.StatusForbidden)
	}))
	defer server.Close()
	program, err := filepath.Abs("node_modules/.bin/serverless")
	if err != nil {
		t.Fatal(err)
	}
	args = append(args, "--stage", slsOptions.Stage, "--region", slsOptions.Region, "--param", "given="+slsOptions.Params["given"])
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir = dir
	command.Env = []string{
		"PATH=" + os.Getenv("PATH"), "HOME=" + t.TempDir(), "SUPPLIED=" + slsOptions.Env["SUPPLIED"],
		"SLS_TELEMETRY_DISABLED=1", "SLS_NOTIFICATIONS_MODE=off", "SLS_DEPRECATION_DISABLE=*",
		"AWS_ACCESS_KEY_ID=test", "AWS_SECRET_ACCESS_KEY=test", "AWS_EC2_METADATA_DISABLED=true",
		"AWS_ENDPOINT_URL=" + server.URL, "HTTP_PROXY=" + server.URL, "HTTPS_PROXY=" + server.URL,
	}
	return outputOf(t, command)
}

func slsExtract(t *testing.T, path string) *facts.Set {
	t.Helper()
	set, err := extract.Extract(t.Context(), path, slsOptions)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

// slsComparePrinted checks every variable that the Framework resolves to a scalar.
func slsComparePrinted(t *testing.T, ours *facts.Set, output []byte) {
	type holder struct{ Environment map[string]any }
	var printed struct {
		Provider  holder
		Functions json.RawMessage
	}
	if err := json.Unmarshal(output, &printed); err != nil {
		t.Fatal(err)
	}
	var blocks []map[string]holder
	if printed.Functions[0] != '[' {
		printed.Functions = fmt.Appendf(nil, "[%s]", printed.Functions)
	}
	if err := json.Unmarshal(printed.Functions, &blocks); err != nil {
		t.Fatal(err)
	}
	names, got, want := slsColumn(ours, "resource", 2), map[string]string{}, map[string]string{}
	for row := range ours.Rows("environment") {
		got[fmt.Sprint(names[row[0]], " ", row[1])] = fmt.Sprint(row[2])
	}
	for _, block := range blocks {
		for name, function := range block {
			for _, environment := range []map[string]any{printed.Provider.Environment, function.Environment} {
				for key, value := range environment {
					want[name+" "+key] = fmt.Sprint(value)
					if _, intrinsic := value.(map[string]any); intrinsic { // compared after packaging
						delete(want, name+" "+key)
						delete(got, name+" "+key)
					}
				}
			}
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("variables (-serverless +svcgraph):\n%s", diff)
	}
}

// slsComparePackaged checks that every logical id of ours is the Framework's, and that the service
// and its packaged template have the same names, variables, wiring and outputs.
func slsComparePackaged(t *testing.T, ours *facts.Set, template string) {
	var packaged struct {
		Resources map[string]struct{ Type string }
	}
	text, err := os.ReadFile(template)
	if err == nil {
		err = json.Unmarshal(text, &packaged)
	}
	if err != nil {
		t.Fatal(err)
	}
	for row := range ours.Rows("resource") {
		_, id, _ := strings.Cut(row[0].(string), "#")
		if kind := row[1].(string); strings.HasPrefix(kind, "AWS::") && packaged.Resources[id].Type != kind {
			t.Errorf("the packaged template has no %s %s", kind, id)
		}
	}
	want, got := slsDescribe(slsExtract(t, template)), slsDescribe(ours)
	if len(want) == 0 {
		t.Fatal("nothing was read from the packaged template")
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-serverless +svcgraph):\n%s", diff)
	}
}

func slsDescribe(set *facts.Set) []string {
	var stack string
	for row := range set.Rows("stack") {
		stack = row[0].(string)
	}
	var lines []string
	add := func(fields ...any) {
		if line := strings.ReplaceAll(fmt.Sprintln(fields...), stack+"#", ""); !strings.Contains(line, "ServerlessDeploymentBucket") {
			lines = append(lines, strings.TrimSpace(line))
		}
	}
	nameProperties := map[any]string{
		"AWS::Lambda::Function": "FunctionName", "AWS::S3::Bucket": "BucketName", "AWS::SNS::Topic": "TopicName",
		"AWS::SQS::Queue": "QueueName", "AWS::DynamoDB::Table": "TableName", "AWS::Events::EventBus": "Name",
		"AWS::ApiGateway::RestApi": "Name", "AWS::ApiGatewayV2::Api": "Name", "AWS::IAM::Role": "RoleName",
	}
	types, named := slsColumn(set, "resource", 1), map[any]any{}
	for row := range set.Rows("property") {
		if nameProperties[types[row[0]]] == row[1] {
			add("name", row[0], row[2])
			named[row[2]] = row[0]
		}
	}
	for row := range set.Rows("environment") {
		add("variable", row[0], row[1], row[2])
	}
	for row := range set.Rows("provides") {
		if strings.HasPrefix(row[0].(string), "«export:") {
			add("export", row[0])
		}
	}

	// The ids of events, references and entry points are svcgraph's own, so they are spelled out.
	ends := slsColumn(set, "reference", 2)
	for id, text := range ends {
		if resource, declared := named[text]; declared {
			ends[id] = resource
		}
	}
	for id := range types {
		ends[id] = id
	}
	for row := range set.Rows("entry_point") {
		if ends[row[0]] = row[1]; row[1] == facts.Name("/http") {
			ends[row[0]] = row[2]
		}
	}
	sources, operations, targets := slsColumn(set, "event", 1), slsColumn(set, "event", 2), slsColumn(set, "trigger", 1)
	for _, relation := range []string{"event", "event_filter", "event_option", "event_input"} {
		for row := range set.Rows(relation) {
			if event := row[0]; relation == "event" {
				add("event", ends[sources[event]], operations[event], ends[targets[event]])
			} else {
				add(relation, ends[sources[event]], ends[targets[event]], row[1:])
			}
		}
	}
	for row := range set.Rows("destination") {
		add("destination", ends[row[0]], row[1], ends[row[2]])
	}
	slices.Sort(lines)
	return lines
}

// slsColumn maps a relation's first argument to another.
func slsColumn(set *facts.Set, relation string, column int) map[any]any {
	values := map[any]any{}
	for row := range set.Rows(relation) {
		values[row[0]] = row[column]
	}
	return values
}
