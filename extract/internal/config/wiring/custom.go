package wiring

import (
	"slices"
	"strings"

	"github.com/svcgraph/svcgraph/extract/internal/config/model"
	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

// customResource starts its provider, which finds the resource's properties in its event.
func (w *wirer) customResource() {
	if w.Type == "Custom::AWS" {
		w.deploymentCalls()
	}
	token := w.Get("ServiceToken")
	v := w.external("custom resource "+w.Name, token, anyKind)
	given := w.Pos.Map()
	given.Entries = slices.DeleteFunc(slices.Clone(w.Properties.Pairs()), func(entry doc.Entry) bool { return entry.Key == "ServiceToken" })
	if len(given.Entries) > 0 {
		v.input(w.Pos.Map().Set("ResourceProperties", given))
	}
	if w.setsNotifications(w.Referent(token.Text())) {
		w.assumeNotification()
	}
}

// deploymentCalls wires the calls of CDK's AwsCustomResource that send or write something.
func (w *wirer) deploymentCalls() {
	var targets []end
	for _, phase := range []string{"Create", "Update", "Delete"} {
		request := w.Get(phase).Text()
		parsed, _ := w.Get(phase).Embedded() // What cannot be read names no call.
		name := strings.TrimPrefix(strings.ToLower(parsed.Get("service").Text()), "@aws-sdk/client-")
		switch strings.TrimSuffix(strings.ToLower(parsed.Get("action").Text()), "command") {
		case "invoke", "startexecution", "putitem", "updateitem", "batchwriteitem", "putobject", "sendmessage", "publish", "putevents", "putrecord":
			targets = append(targets, w.callTargets(call{service: serviceNamed(name), request: request, pos: w.Pos})...)
		}
	}
	if len(targets) > 0 {
		w.connect(w.entryPoint("/external", "custom resource "+w.Name, w.Pos), targets, w.Pos)
	}
}

// setsNotifications tells the usual way to subscribe to a bucket that a template does not declare:
// a provider, in any language, whose inline code or policies name that call.
func (a *application) setsNotifications(provider *model.Resource) bool {
	sets, known := a.notifiers[provider]
	if known || provider == nil {
		return sets
	}
	for _, written := range []*doc.Node{provider.Properties, a.Referent(provider.Get("Role").Text()).Get("Policies")} {
		for _, value := range written.Scalars() {
			sets = sets || strings.Contains(strings.ToLower(strings.ReplaceAll(value.Text(), "_", "")), "putbucketnotification")
		}
	}
	a.notifiers[provider] = sets
	return sets
}

// assumeNotification connects the only bucket in the properties to the only receiver there.
func (w *wirer) assumeNotification() {
	var buckets, receivers []*doc.Node
	for path, value := range w.Properties.Scalars() {
		kind := kindOfARN(value.Text())
		if resource := w.identified(value.Text()); resource != nil {
			kind = kindOfType(resource.Type)
		}
		switch key := strings.ToLower(path); {
		case path == "ServiceToken":
		case kind == function || kind == queue || kind == topic:
			receivers = append(receivers, value)
		case kind == bucket || strings.HasSuffix(key, "bucket") || strings.HasSuffix(key, "bucketname"):
			buckets = append(buckets, value)
		}
	}
	same := func(a, b *doc.Node) bool { return a.Text() == b.Text() }
	if buckets, receivers = slices.CompactFunc(buckets, same), slices.CompactFunc(receivers, same); len(buckets) == 1 && len(receivers) == 1 {
		w.connect(w.end(buckets[0], bucket), w.end(receivers[0], anyKind), w.Pos, changes(bucket)...)
		w.report("assumed-trigger", w.Pos, "%s is taken to send the events of %s to %s, since its provider sets bucket notifications",
			w.Name, w.readable(buckets[0].Text()), w.readable(receivers[0].Text()))
	}
}
