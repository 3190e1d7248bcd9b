package serverless

import (
	"cmp"
	"strconv"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// schedule generates a timer for each of an event's rates. Their ids start with prefix.
func (c *compiler) schedule(prefix string, counts counter, target object, event *doc.Node) {
	for _, rate := range c.required(event, "rate").Each() {
		if event.Get("method").Text() != "scheduler" {
			c.rule(prefix+"EventsRuleSchedule"+counts.next("schedule"), target, event, object{"ScheduleExpression": rate})
			continue
		}
		c.declare(event.Pos, prefix+"SchedulerSchedule"+counts.next("schedule"), "AWS::Scheduler::Schedule", object{
			"Name": event.Get("name"), "ScheduleExpression": rate, "State": state(event),
			"Target": object{"Arn": target, "Input": jsonText(event.Get("input"))},
		})
	}
}

// rule generates an EventBridge rule with one target. The properties say when it fires.
func (c *compiler) rule(id string, target any, event *doc.Node, properties object) {
	delivery := object{
		"Id": id, "Arn": target, "Input": jsonText(event.Get("input")), "InputPath": event.Get("inputPath"),
		"DeadLetterConfig": optional("Arn", cmp.Or(event.Get("deadLetterQueueArn"), event.Get("deadLetterConfig"))),
	}
	if transformer := event.Get("inputTransformer"); transformer != nil {
		delivery["InputTransformer"] = object{
			"InputPathsMap": transformer.Get("inputPathsMap"), "InputTemplate": transformer.Get("inputTemplate"),
		}
	}
	properties["Name"], properties["State"], properties["Targets"] = event.Get("name"), state(event), array{delivery}
	c.add(event.Pos, id, "AWS::Events::Rule", properties)
}

func state(event *doc.Node) string {
	if isFalse(event.Get("enabled")) {
		return "DISABLED"
	}
	return "ENABLED"
}

// busEvent is the eventBridge event. A bus that is given by a plain name is created.
func (c *compiler) busEvent(fn *function, number int, event *doc.Node) {
	pattern, rate := event.Get("pattern"), event.Get("schedule")
	if rate == nil {
		if pattern = c.required(event, "pattern"); pattern == nil {
			return
		}
	}
	bus := event.Get("eventBus")
	if name := bus.Text(); name != "" && name != "default" && !isReference(bus) {
		id := normalised(name) + "EventBridgeEventBus"
		label(c.declare(bus.Pos, id, "AWS::Events::EventBus", object{"Name": bus}), name)
		bus = build(bus.Pos, ref(id))
	}
	name := text(event.Get("name"), fn.name+"-rule-"+strconv.Itoa(number))
	c.rule(alphanumeric(name)+"EventBridgeRule", arn(fn.id), event, object{
		"EventBusName": bus, "EventPattern": pattern, "ScheduleExpression": rate,
	})
}
