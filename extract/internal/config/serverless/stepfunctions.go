package serverless

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/serverless/variables"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// stateMachines compiles the section of serverless-step-functions. In the plugin's first
// versions a machine's entry was its definition, and for a while there was no stateMachines key.
func (c *compiler) stateMachines() {
	section := c.block(c.Get("stepFunctions"), "stepFunctions")
	for _, activity := range section.Get("activities").Each() {
		id := c.add(activity.Pos, normalised(activity.Text())+"StepFunctionsActivity", "AWS::StepFunctions::Activity", object{"Name": activity})
		c.output(activity.Pos, id+"Arn", ref(id))
	}
	for _, entry := range c.block(section.Get("stateMachines"), "stepFunctions.stateMachines").Pairs() {
		c.stateMachine(entry.Key, c.block(entry.Value, "state machine "+entry.Key))
	}
	for _, entry := range section.Pairs() {
		if entry.Value.Get("StartAt") != nil {
			c.stateMachine(entry.Key, entry.Value)
		}
	}
}

func (c *compiler) stateMachine(key string, machine *doc.Node) {
	id := normalised(key) + "StepFunctionsStateMachine"
	if custom := cmp.Or(machine.Get("id"), machine.Get("name")); custom != nil {
		id = normalised(custom.Text())
	}
	properties := object{"StateMachineName": machine.Get("name"), "StateMachineType": machine.Get("type"), "RoleArn": machine.Get("role")}
	switch definition := machine.Get("definition"); {
	case definition.Is(doc.String):
		properties["DefinitionString"] = definition
	case definition != nil:
		properties["Definition"] = c.definition(definition)
	case machine.Get("StartAt") != nil:
		properties["Definition"], properties["StateMachineName"] = c.definition(machine), c.name+"-"+c.Stage+"-"+key
	}
	id = c.add(machine.Pos, id, "AWS::StepFunctions::StateMachine", properties)
	label(c.generated[id], key)
	c.output(machine.Pos, id+"Arn", ref(id))

	counts := counter{}
	for _, entry := range c.eventList(machine.Get("events"), "state machine "+key) {
		switch event := entry.Value; entry.Key {
		case "http":
			c.machineRoute(id, event)
		case "schedule":
			c.schedule(normalised(key)+"StepFunctions", counts, ref(id), event)
		case "cloudwatchEvent", "eventBridge":
			c.rule(normalised(key)+"EventsRuleCloudWatchEvent"+counts.next("rule"), ref(id), event, object{
				"EventPattern": c.required(event, "event"), "EventBusName": event.Get("eventBusName"),
			})
		default:
			c.Report("unsupported-event", fmt.Sprintf("state machine %s has an event of the unknown kind %q", key, entry.Key), event.Pos)
		}
	}
	c.notifications(id, machine.Get("notifications"))
}

// definition replaces the keys of functions, which the plugin accepts for their logical ids.
// The plugin also puts the whole definition under Fn::Sub.
func (c *compiler) definition(definition *doc.Node) *doc.Node {
	return rewrite(definition, func(node *doc.Node) *doc.Node {
		if node.Get("Ref") != nil || node.Get("Fn::GetAtt") != nil {
			if fn := c.byKey[sourceName(node)]; fn != nil && variables.IsIntrinsic(node) {
				return build(node.Pos, arn(fn.id))
			}
		}
		if variables.IsIntrinsic(node) {
			return node
		}
		if resource := node.Get("Resource"); c.byKey[resource.Text()] != nil && node.Get("Type").Text() == "Task" {
			return assign(node, build(node.Pos, object{"Resource": build(resource.Pos, arn(functionID(resource.Text())))}))
		}
		if strings.Contains(node.Scalar, "${AWS::") {
			return build(node.Pos, object{"Fn::Sub": node})
		}
		return nil
	})
}

// machineRoute generates a route that calls Step Functions, by default to start the machine.
func (c *compiler) machineRoute(id string, event *doc.Node) {
	action := text(event.Get("action"), "StartExecution")
	integration := object{"Type": "AWS", "Uri": "arn:aws:apigateway:" + c.Region + ":states:action/" + action}
	if strings.HasPrefix(action, "Start") {
		integration["RequestTemplates"] = requestTemplate("stateMachineArn", ref(id))
	}
	c.restMethod(event, integration)
}

// requestTemplate is a mapping template that names the target of a direct integration.
func requestTemplate(parameter string, target any) object {
	return object{"application/json": join(`{"`+parameter+`": "`, target, `"}`)}
}

// notifications generates a rule for each change of status that has targets.
func (c *compiler) notifications(id string, byStatus *doc.Node) {
	for _, status := range byStatus.Pairs() {
		pattern := object{
			"source": array{"aws.states"}, "detail-type": array{"Step Functions Execution Status Change"},
			"detail": object{"status": array{status.Key}, "stateMachineArn": array{ref(id)}},
		}
		for _, target := range status.Value.Each() {
			for _, entry := range target.Pairs() {
				c.rule(id+"Notifications"+alphanumeric(status.Key)+"EventRule", setting(entry.Value, "arn"), target, object{"EventPattern": pattern})
			}
		}
	}
}
