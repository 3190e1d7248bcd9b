package benchmark

import (
	"fmt"
	"strings"
	"testing"

	"github.com/svcgraph/svcgraph/extract"
	"github.com/svcgraph/svcgraph/internal/testtree"
	"github.com/svcgraph/svcgraph/query"
	"github.com/svcgraph/svcgraph/rules"
)

// shape describes a synthetic application: chains of functions joined by queues, in stacks of
// twenty. Each handler runs its input through steps of ten lines that have nothing to do with AWS,
// and reaches the SDK through layers of helpers that all functions share.
type shape struct{ functions, depth, steps int }

const perStack = 20

const client = `const { DynamoDB } = require("@aws-sdk/client-dynamodb");
const { SQS } = require("@aws-sdk/client-sqs");
const clients = { db: new DynamoDB(), sqs: new SQS() };
const layer0 = (service, method, input) => clients[service][method](input);
`

const step = `function price%[1]d(cart) {
  const items = cart.items.filter((item) => item.count > %[1]d);
  let total = 0;
  for (const item of items) {
    total += item.count * item.price;
  }
  console.log("priced " + items.length + " items in step %[1]d");
  return { id: cart.id, items, total, currency: cart.currency || "EUR" };
}

`

func (s shape) write(t testing.TB) string {
	files := map[string]*strings.Builder{}
	add := func(name, format string, args ...any) {
		if files[name] == nil {
			files[name] = &strings.Builder{}
		}
		fmt.Fprintf(files[name], format, args...)
	}
	add("aws.js", client)
	for layer := range s.depth {
		add("aws.js", "const layer%d = async (service, method, input) => layer%d(service, method, input);\n", layer+1, layer)
	}
	add("aws.js", "module.exports = layer%d;\n", s.depth)

	for f := range s.functions {
		stack := fmt.Sprintf("stack%d/", f/perStack)
		template, code := stack+"template.yml", fmt.Sprintf("%sf%d.js", stack, f)
		event := fmt.Sprintf("{Type: SQS, Properties: {Queue: !GetAtt Queue%d.Arn}}", f-1)
		if f%perStack == 0 {
			add(template, "Transform: AWS::Serverless-2016-10-31\nResources:\n")
			event = fmt.Sprintf("{Type: HttpApi, Properties: {Method: POST, Path: /f%d}}", f)
		}
		add(template, `  Table%[1]d: {Type: AWS::DynamoDB::Table}
  Queue%[1]d: {Type: AWS::SQS::Queue}
  F%[1]d:
    Type: AWS::Serverless::Function
    Properties:
      Handler: f%[1]d.handler
      Environment: {Variables: {TABLE: !Ref Table%[1]d, NEXT: !Ref Queue%[1]d}}
      Events: {Start: %[2]s}
`, f, event)
		for n := range s.steps {
			add(code, step, n)
		}
		add(code, "const aws = require(\"../aws\");\nexports.handler = async (event) => {\n  let cart = JSON.parse(event.body);\n")
		for n := range s.steps {
			add(code, "  cart = price%d(cart);\n", n)
		}
		add(code, `  await aws("db", "putItem", { TableName: process.env.TABLE, Item: cart });
  await aws("sqs", "sendMessage", { QueueUrl: process.env.NEXT, MessageBody: JSON.stringify(cart) });
};
`)
	}

	texts := map[string]string{}
	for name, text := range files {
		texts[name] = text.String()
	}
	return testtree.Write(t, texts)
}

// TestShapesAreExact keeps the benchmark honest: it must not be fast by being wrong.
func TestShapesAreExact(t *testing.T) {
	program, err := rules.Load()
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range []shape{{25, 4, 10}, {2, 1000, 1}, {1, 4, 1000}} {
		set, err := extract.Extract(t.Context(), s.write(t), extract.Options{})
		if err != nil {
			t.Fatal(err)
		}
		graph, err := query.ReadGraph(program.Evaluate(t.Context(), set))
		if err != nil {
			t.Fatal(err)
		}
		if len(graph.Edges) != 3*s.functions || len(graph.Diagnostics) > 0 {
			t.Errorf("%v: %d edges, want %d; diagnostics %v", s, len(graph.Edges), 3*s.functions, graph.Diagnostics)
		}
		for _, edge := range graph.Edges {
			number := strings.TrimPrefix(edge.From, "function:F")
			want := map[string]string{"insert": "table:Table" + number, "enqueue": "queue:Queue" + number, "trigger": edge.To}
			if edge.To != want[edge.Op] {
				t.Errorf("%v: false edge %s -%s-> %s", s, edge.From, edge.Op, edge.To)
			}
		}
	}
}
