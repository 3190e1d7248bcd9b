package states

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/code/ir"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/facts"
)

// emit lists the diagnostics and the facts of some relations. That names travel through the
// lowered code is tested with the rules, in the transcripts named machine_*.
func emit(t testing.TB, definition *doc.Node, relations ...string) []string {
	t.Helper()
	dir := t.TempDir()
	tree, err := source.Open(dir, dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	set := facts.New()
	set.Add("resource", "Work", "AWS::StepFunctions::Activity", "Work", "t")
	Emit(tree, set, ir.NewProgram(set), "M", definition)
	var lines []string
	for _, relation := range relations {
		for row := range set.Rows(relation) {
			if relation == "task" {
				row = []any{row[0], row[2], row[3]}
			}
			lines = append(lines, relation+" "+strings.TrimSpace(fmt.Sprintln(row...)))
		}
	}
	for _, d := range tree.Diagnostics() {
		lines = append(lines, fmt.Sprint(d.Line, ": ", d.Message))
	}
	slices.Sort(lines)
	return lines
}

func TestEmit(t *testing.T) {
	for _, test := range []struct {
		name, definition, relations, want string
	}{
		{"control", `
StartAt: Fork
States:
  Fork:
    Type: Parallel
    Branches:
      - {StartAt: A, States: {A: {Type: Pass, End: true}}}
      - {StartAt: A, States: {A: {Type: Succeed}}}
    Retry: [{ErrorEquals: [X]}, {ErrorEquals: [Y], MaxAttempts: 0}]
    Catch: [{ErrorEquals: [States.ALL], Next: Each}]
    Next: Each
  Each: {Type: Map, Iterator: {StartAt: B, States: {B: {Type: Fail}}}, End: true}`,
			"first_state transition state_retry state_catch", `
first_state M 0 M/Fork
first_state M/Each 0 M/B
first_state M/Fork 0 M/A
first_state M/Fork 1 M/A/3
state_catch M/Fork 0 States.ALL
state_retry M/Fork 0 X 3
state_retry M/Fork 1 Y 0
transition M/Fork /catch 0 M/Each
transition M/Fork /next 0 M/Each`},
		{"integrations", `
StartAt: A
States:
  A: {Type: Task, Resource: "«ref:F»"}
  B: {Type: Task, Resource: "arn:aws:states:::states:startExecution.sync:2"}
  C: {Type: Task, Resource: "arn:«aws:partition»:states:::aws-sdk:sqs:sendMessage.waitForTaskToken"}
  D: {Type: Task, Resource: "arn:aws:states:«aws:region»:«aws:account»:events:putEvents"}
  E: {Type: Task, Resource: "arn:aws:states:us-east-1:1:activity:work"}
  F: {Type: Task, Resource: "«ref:Work»"}
  G:
    Type: Map
    ItemReader: {Resource: "arn:aws:states:::s3:getObject"}
    ResultWriter: {Resource: "arn:aws:states:::s3:putObject"}
    ItemProcessor: {StartAt: H, States: {H: {Type: Succeed}}}`,
			"task task_wait", `
task M/A lambda Invoke
task M/B sfn StartExecution
task M/C sqs SendMessage
task M/D eventbridge PutEvents
task M/G s3 GetObject
task M/G s3 PutObject
task_wait M/B /completion
task_wait M/C /callback`},
		{"conditions", `
StartAt: Path
States:
  Path:
    Type: Choice
    InputPath: $.order
    Choices:
      - And: [{Variable: "$.items[0]['n']", NumericLessThanEqualsPath: $limit}, {Variable: $.x, IsPresent: false}]
        Next: Ata
      - {Variable: $.code, StringEquals: 7, Next: Ata}
  Ata:
    Type: Choice
    QueryLanguage: JSONata
    Choices:
      - {Condition: "{% ($o := $states.input.order; $o.n != 1 or $o.rush) %}", Next: Path}
      - {Condition: "{% $count(( %}", Next: Path}`,
			"choice_test", `
choice_test M/Ata 0 or
choice_test M/Ata 0.0 != $.order.n 1
choice_test M/Ata 0.1 = $.order.rush true
choice_test M/Ata 1 =  true
choice_test M/Path 0 and
choice_test M/Path 0.0 <= $.order.items.0.n $limit
choice_test M/Path 0.1 not
choice_test M/Path 0.1.0 exists $.order.x
choice_test M/Path 1 = $.order.code "7"`},
		{"data", `
StartAt: A
States:
  A: {Type: Pass, Parameters: {n.$: $.count, k: 1}, ResultPath: $.a.b, Assign: {v.$: $.n}, Next: B}
  B: {Type: Task, Resource: f, ResultPath: null, OutputPath: $.a, End: true}`,
			"state_data", `
state_data M/A /next 0 $ $
state_data M/A /next 0 $.a $.a
state_data M/A /next 0 $.a.b {}
state_data M/A /next 0 $.a.b.k 1
state_data M/A /next 0 $.a.b.n $.count
state_data M/A /next 0 $v $.count
state_data M/B /next 0 $ $.a`},
		{"mistakes", `
StartAt: A
States:
  A: {Type: Task, Next: Gone}
  B: {Type: Tsak}
  C: {Type: Map}`,
			"", `
4: a Task has no Resource that can be read
4: there is no state "Gone" to go to
5: state "B" has no known Type
6: a state machine or branch has no States`},
	} {
		t.Run(test.name, func(t *testing.T) {
			definition, err := doc.Parse("t.yml", test.definition)
			if err != nil {
				t.Fatal(err)
			}
			got := emit(t, definition, strings.Fields(test.relations)...)
			if diff := cmp.Diff(strings.Split(test.want, "\n")[1:], got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func FuzzExpression(f *testing.F) {
	for _, seed := range []string{
		`$.a[0]['b'][*].c`, `$$.Execution.Input`, `States.Format('a\{{}', States.Array($.x, 1))`,
		`{% ($a := $states.input.x[0]; $merge([$a, {"k": $a & 'b'}])) %}`, `arn:aws:states:::a:b.sync:2`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var pos doc.Pos
		expression := pos.Text(text)
		for _, language := range []string{"JSONPath", "JSONata"} {
			state := pos.Map().Set("Type", pos.Text("Task")).Set("QueryLanguage", pos.Text(language)).
				Set("Resource", expression).Set("ResultPath", expression).Set("Output", expression).
				Set("Parameters", pos.Map().Set("x.$", expression))
			definition := pos.Map().Set("StartAt", pos.Text("A")).Set("States", pos.Map().Set("A", state))
			if got := emit(t, definition, "state"); !slices.Contains(got, "state M/A M A /task") {
				t.Errorf("the state is lost: %q", got)
			}
		}
	})
}
