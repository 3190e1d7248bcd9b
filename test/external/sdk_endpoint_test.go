//go:build external

package external

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
)

// sdkEndpoint stands in for AWS on a loopback port, and notes each request as "OP KIND:NAME". It
// reads the wire protocols and knows nothing of the rows in rules/aws, which it is there to check.
type sdkEndpoint struct {
	*httptest.Server
	mutex sync.Mutex
	seen  map[string]bool
}

func newSDKEndpoint(t *testing.T) *sdkEndpoint {
	t.Helper()
	endpoint := &sdkEndpoint{seen: map[string]bool{}}
	endpoint.Server = httptest.NewUnstartedServer(endpoint)
	endpoint.Config.Protocols = new(http.Protocols)
	endpoint.Config.Protocols.SetHTTP1(true)
	endpoint.Config.Protocols.SetUnencryptedHTTP2(true) // Kinesis
	endpoint.Start()
	t.Cleanup(endpoint.Close)
	return endpoint
}

func (e *sdkEndpoint) note(op, kind, name string) {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	e.seen[op+" "+kind+":"+name] = true
}

func (e *sdkEndpoint) requests() []string {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return slices.Sorted(maps.Keys(e.seen))
}

var signedFor = regexp.MustCompile(`/([a-z-]+)/aws4_request`)

func (e *sdkEndpoint) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	service := "s3" // The only one that is sent presigned requests.
	if match := signedFor.FindStringSubmatch(r.Header.Get("Authorization")); match != nil {
		service = match[1]
	}
	answer := "{}"
	switch service {
	case "s3":
		w.Header().Set("ETag", `"1"`)
		answer = e.s3(r)
	case "sns":
		answer = e.sns(string(body))
	case "lambda":
		function, _, _ := strings.Cut(strings.SplitN(r.URL.Path, "/functions/", 2)[1], "/")
		e.note("invoke", "function", function[strings.LastIndex(function, ":")+1:])
		answer = ""
	default:
		var request jsonRequest
		if err := json.Unmarshal(body, &request); err != nil {
			http.Error(w, err.Error(), http.StatusBadRequest)
			return
		}
		_, operation, _ := strings.Cut(r.Header.Get("X-Amz-Target"), ".")
		e.jsonProtocol(service, operation, request)
	}
	_, _ = io.WriteString(w, answer)
}

func (e *sdkEndpoint) s3(r *http.Request) string {
	bucket := func(location string) string { return strings.Split(strings.TrimPrefix(location, "/"), "/")[0] }
	query, op := r.URL.Query(), "upload"
	switch {
	case query.Has("tagging"), query.Has("acl"):
		return ""
	case r.Method == http.MethodDelete, query.Has("delete"):
		op = "remove"
	case r.Method == http.MethodGet, r.Method == http.MethodHead:
		op = "read"
	}
	e.note(op, "bucket", bucket(r.URL.Path))
	if source, _ := url.PathUnescape(r.Header.Get("X-Amz-Copy-Source")); source != "" {
		e.note("read", "bucket", bucket(source))
	}
	return "<Result><UploadId>1</UploadId></Result>"
}

func (e *sdkEndpoint) sns(body string) string {
	form, _ := url.ParseQuery(body)
	if topic := cmp.Or(form.Get("TopicArn"), form.Get("TargetArn")); topic == "" {
		e.note("service", "service", "sns")
	} else {
		e.note("notify", "topic", nameInARN(topic))
	}
	return fmt.Sprintf("<%[1]sResponse><%[1]sResult/></%[1]sResponse>", form.Get("Action"))
}

// jsonRequest has the identifiers of all the services that speak JSON.
type jsonRequest struct {
	TableName, Statement, QueueURL, StreamName, StreamARN, DeliveryStreamName, StateMachineARN string

	RequestItems                   map[string]json.RawMessage
	TransactItems                  []map[string]jsonRequest
	Statements, TransactStatements []jsonRequest
	Entries                        []struct{ EventBusName string }
}

func (e *sdkEndpoint) jsonProtocol(service, operation string, request jsonRequest) {
	starts := func(prefix string) bool { return strings.HasPrefix(operation, prefix) }
	switch {
	case starts("Describe"), starts("DeleteMessage"): // Management.
	case service == "dynamodb":
		e.dynamoDB(operation, request)
	case service == "sqs" && starts("Send"):
		e.note("enqueue", "queue", path.Base(request.QueueURL))
	case service == "sqs":
		e.note("dequeue", "queue", path.Base(request.QueueURL))
	case (service == "kinesis" || service == "firehose") && starts("Put"):
		e.note("enqueue", "stream", request.StreamName+request.DeliveryStreamName+nameInARN(request.StreamARN))
	case service == "kinesis" && request.StreamName != "":
		e.note("dequeue", "stream", request.StreamName)
	case service == "kinesis": // An iterator, whose stream an earlier request named.
	case service == "events":
		for _, entry := range request.Entries {
			e.note("notify", "bus", cmp.Or(nameInARN(entry.EventBusName), "default"))
		}
	case service == "states" && starts("Start"):
		e.note("invoke", "machine", nameInARN(request.StateMachineARN))
	case service == "states":
		e.note("service", "service", "sfn")
	default:
		e.note("service", "service", service)
	}
}

var partiQL = regexp.MustCompile(`^(\w+)[^"]*"([^"]+)"`)

func (e *sdkEndpoint) dynamoDB(operation string, request jsonRequest) {
	verbs := map[string]string{"Put": "insert", "Update": "update", "Delete": "delete"}
	if request.TableName != "" {
		e.note(cmp.Or(verbs[strings.TrimSuffix(operation, "Item")], "select"), "table", request.TableName)
	}
	if request.StreamARN != "" {
		e.note("select", "table", strings.Split(request.StreamARN, "/")[1])
	}
	if match := partiQL.FindStringSubmatch(request.Statement); match != nil {
		e.note(strings.ToLower(match[1]), "table", match[2])
	}
	for _, statement := range slices.Concat(request.Statements, request.TransactStatements) {
		e.dynamoDB(operation, statement)
	}
	for _, item := range request.TransactItems {
		for verb, part := range item {
			e.dynamoDB(verb, part)
		}
	}
	for table, items := range request.RequestItems {
		var writes []map[string]any
		if json.Unmarshal(items, &writes) != nil {
			e.note("select", "table", table)
		}
		for _, write := range writes {
			for verb := range write {
				e.note(verbs[strings.TrimSuffix(verb, "Request")], "table", table)
			}
		}
	}
}

func nameInARN(arn string) string { return arn[strings.LastIndexAny(arn, ":/")+1:] }
