package extract_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/extract/internal/casetest"
	"github.com/svcgraph/svcgraph/facts"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// TestCases extracts each archive of testdata and compares the summary with its last file, "want".
// The comment may have lines "param KEY=VALUE", "env KEY=VALUE", "stage NAME", "path PATH" and
// "show RELATION...". UPDATE=1 rewrites the expectations.
func TestCases(t *testing.T) {
	casetest.Run(t, func(t *testing.T, archive *txtar.Archive) string {
		return run(t, string(archive.Comment), archive.Files[:len(archive.Files)-1])
	})
}

func run(t *testing.T, directives string, files []txtar.File) string {
	t.Helper()
	folder, target := testtree.Unpack(t, files), "."
	options := extract.Options{Params: map[string]string{}, Env: map[string]string{}}
	var relations []string
	for line := range strings.Lines(directives) {
		directive, argument, _ := strings.Cut(strings.TrimSpace(line), " ")
		switch key, value, _ := strings.Cut(argument, "="); directive {
		case "param":
			options.Params[key] = value
		case "env":
			options.Env[key] = value
		case "stage":
			options.Stage = argument
		case "path":
			target = argument
		case "show":
			relations = strings.Fields(argument)
		}
	}
	set, err := extract.Extract(t.Context(), filepath.Join(folder, target), options)
	if err != nil {
		return strings.ReplaceAll(err.Error(), folder, "PATH") + "\n"
	}
	return summary(set, relations)
}

const queueTemplate = "Resources: {Jobs: {Type: AWS::SQS::Queue}}\n"

// chain makes files named 0.yml, 1.yml and so on, each of which refers to the next.
func chain(length int, format string) []txtar.File {
	var files []txtar.File
	for i := range length {
		files = append(files, txtar.File{Name: fmt.Sprint(i, ".yml"), Data: fmt.Appendf(nil, format, i+1)})
	}
	return append(files, txtar.File{Name: fmt.Sprint(length, ".yml"), Data: []byte(queueTemplate)})
}

func TestLimits(t *testing.T) {
	const include = "{Fn::Transform: {Name: AWS::Include, Parameters: {Location: %[1]d.yml}}}"
	const nest = "{Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: %[1]d.yml}}"
	includer := txtar.File{Name: "template.yml", Data: fmt.Appendf(nil, "Resources: {A: {Type: AWS::SQS::Queue, Metadata: "+include+"}}", 0)}
	withProperty := func(value string) []txtar.File {
		return []txtar.File{{Name: "template.yml", Data: []byte("Resources: {A: {Type: AWS::SQS::Queue, Properties: {Name: " + value + "}}}")}}
	}
	withResource := func(resource string) []txtar.File {
		return []txtar.File{{Name: "template.yml", Data: []byte("Resources: {A: " + resource + "}")}}
	}
	withRequest := func(template, variables string) []txtar.File {
		return withResource(`{Type: AWS::ApiGateway::Method, Properties: {RestApiId: api, HttpMethod: GET, Integration: {Type: AWS, ` +
			`Uri: "arn:aws:apigateway:r:dynamodb:action/Scan", RequestTemplates: {json: "` + template + `"}}}}, ` +
			`B: {Type: AWS::ApiGateway::Stage, Properties: {RestApiId: api, Variables: ` + variables + `}}`)
	}
	const choice = "{Fn::If: [Undecided, a, b]}"
	doubling, loops := "x", "{A: b}"
	for i := range 40 {
		doubling = `{Fn::Sub: ["${v}${v}", {v: ` + doubling + "}]}"
		loops = fmt.Sprintf(`{"Fn::ForEach::L": [i%d, [a, b, c], %s]}`, i, loops)
	}
	for name, test := range map[string]struct {
		files []txtar.File
		want  string
	}{
		"include depth":    {append(chain(40, include), includer), "includes are nested more than 32 deep"},
		"include breadth":  {append(chain(30, "["+include+","+include+"]"), includer), "expands by more than 64 MiB"},
		"stack depth":      {chain(40, "Resources: {A: "+nest+"}"), "stacks are nested more than 32 deep"},
		"stack breadth":    {chain(13, "Resources: {A: "+nest+", B: "+nest+"}"), "more than 2500 nested stacks"},
		"string growth":    {withProperty(doubling), "a text grows beyond 4 MiB"},
		"loops inside one": {withProperty(loops), "expands by more than 64 MiB"},
		"alternatives":     {withProperty("{Fn::Join: ['', [" + strings.Repeat(choice+",", 6) + "]]}"), "more than 32 alternatives"},
		"pattern": {
			withResource("{Type: AWS::Events::Rule, Properties: {EventPattern: {$or: [" + strings.Repeat("{a: [b]},", 1001) + "]}}}"),
			"more than 1000 alternatives or 200 conditions",
		},
		"targets":               {withRequest(strings.Repeat("TableName=t ", 33), "{}"), "more than 32 targets"},
		"stage variable forms":  {withRequest(strings.Repeat("$stageVariables.v ", 6), "{v: "+choice+"}"), "more than 32 forms"},
		"stage variable uses":   {withRequest(strings.Repeat("$stageVariables.v ", 66), "{v: a}"), "more than 64 times"},
		"stage variable length": {withRequest("$stageVariables.v", "{v: "+strings.Repeat("a", 4097)+"}"), "longer than 4096 bytes"},
	} {
		t.Run(name, func(t *testing.T) {
			files := append(slices.Clone(test.files), txtar.File{Name: "other/template.yml", Data: []byte(queueTemplate)})
			got := run(t, "show stack", files)
			if !strings.Contains(got, test.want) || !strings.Contains(got, "stack other/template.yml") {
				t.Errorf("want %q and the other stack, got:\n%.2000s", test.want, got)
			}
		})
	}
}

func TestLimitsOfCodeAreReported(t *testing.T) {
	const function = "{Type: AWS::Lambda::Function, Properties: {Handler: a.handler, Code: .}}"
	machine := func(length int) string {
		return `{Type: AWS::StepFunctions::StateMachine, Properties: {Definition: {StartAt: A, States: {A: {Type: Pass, End: true, InputPath: $.` +
			strings.Repeat("a", length) + "}}}}}"
	}
	items := func(count int) string { return "[" + strings.Repeat(`"ab",`, count) + "0]" }
	cases := func(count int) string {
		return "exports.handler = e => { let v = 'a';\nswitch (e.key) { case 0: v = 'b'; break;" + strings.Repeat("case 1: break;", count) + "} }"
	}
	for name, test := range map[string]struct{ resource, code, data, want string }{
		"JSON":                   {function, "require('./b')", items(7_000), "b.json:1"},
		"smaller JSON":           {function, "require('./b')", items(6_000), ""},
		"unimported JSON":        {function, "", items(7_000), ""},
		"literal":                {function, "\n\nexports.a = {b: " + items(27_000) + "}", "", "a.js:3"},
		"smaller literal":        {function, "exports.a = " + items(26_000), "", ""},
		"switch":                 {function, cases(64), "", "a.js:2"},
		"smaller switch":         {function, cases(63), "", ""},
		"machine's path":         {machine(17_000), "", "", "template.yml:1"},
		"machine's shorter path": {machine(16_000), "", "", ""},
	} {
		folder := testtree.Write(t, map[string]string{"template.yml": "Resources: {A: " + test.resource + "}", "a.js": test.code, "b.json": test.data})
		set, err := extract.Extract(t.Context(), folder, extract.Options{})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for row := range set.Rows("diagnostic") {
			if row[0] == "limit" {
				got = append(got, fmt.Sprintf("%s:%d", row[2], row[3]))
			}
		}
		if !slices.Equal(got, strings.Fields(test.want)) {
			t.Errorf("%s: limits reported at %q, want %q", name, got, test.want)
		}
	}
}

func TestNoEchoValuesAreNeverWritten(t *testing.T) {
	folder := testtree.Unpack(t, txtar.Parse([]byte(`
-- template.yml --
Parameters:
  Given: {Type: String, NoEcho: true}
  Defaulted: {Type: String, NoEcho: "true", Default: s3cret}
Resources:
  Jobs: {Type: AWS::SQS::Queue, Properties: {QueueName: !Sub "${Given}-${Defaulted}"}}
  Child: {Type: AWS::CloudFormation::Stack, Properties: {TemplateURL: child.yml, Parameters: {Key: s3cret}}}
-- child.yml --
Parameters: {Key: {Type: String, NoEcho: true}}
Resources: {Jobs: {Type: AWS::SQS::Queue, Properties: {QueueName: !Ref Key}}}
`)).Files)
	set, err := extract.Extract(t.Context(), folder, extract.Options{Params: map[string]string{"Given": "s3cret"}})
	if err != nil {
		t.Fatal(err)
	}
	output := filepath.Join(t.TempDir(), "facts")
	if err := facts.Write(t.Context(), output, set, facts.TSV); err != nil {
		t.Fatal(err)
	}
	written, _ := filepath.Glob(filepath.Join(output, "*"))
	var all strings.Builder
	for _, file := range written {
		content, _ := os.ReadFile(file)
		all.Write(content)
	}
	if strings.Contains(all.String(), "s3cret") || !strings.Contains(all.String(), "#Defaulted»") {
		t.Errorf("want symbols in place of the values, got:\n%s", all.String())
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	folder := testtree.Unpack(t, []txtar.File{{Name: "template.yml", Data: []byte(queueTemplate)}})
	if _, err := extract.Extract(ctx, folder, extract.Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// FuzzTemplate holds that no template makes extraction panic.
func FuzzTemplate(f *testing.F) {
	files, _ := filepath.Glob("testdata/*.txtar")
	for _, file := range files {
		archive, err := txtar.ParseFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(archive.Files[0].Data)
	}
	f.Fuzz(func(t *testing.T, template []byte) {
		set, err := extract.Extract(t.Context(), testtree.Unpack(t, []txtar.File{{Name: "template.yml", Data: template}}), extract.Options{})
		if (set == nil) == (err == nil) {
			t.Errorf("want facts or an error, got %v and %v", set, err)
		}
	})
}
