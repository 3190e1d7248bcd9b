// Package explorer writes a graph as one HTML file that works offline.
//
// Every picture is laid out here, so the page's scripts only show, hide and light up elements.
// page/model.js declares the data that they receive.
package explorer

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"encoding/json"
	"html"
	"io"
	"strings"

	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/diagram"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/flow"
	"github.com/svcgraph/svcgraph/cmd/svcgraph/internal/terminal"
	"github.com/svcgraph/svcgraph/query"
)

//go:embed page/*.html page/*.css page/*.js
var files embed.FS

// An Application is what the page shows.
type Application struct {
	Title    string
	Graph    *query.Graph
	Machines []diagram.Machine
	Findings []query.Finding
	Stories  [][]Step // for each edge
}

type data struct {
	*query.Graph
	Stories  [][]Step        `json:"stories"`
	Sequel   []int           `json:"sequel"`
	Sequels  [][]int         `json:"sequels"`
	Findings []query.Finding `json:"findings"`
	Views    []*view         `json:"views"`
	Legend   []diagram.Key   `json:"legend"`
}

// Write writes the page. It fails if not one picture of the graph is small enough to draw.
func Write(w io.Writer, app Application) error {
	x := flow.NewIndex(app.Graph)
	views, err := drawViews(x, app.Machines)
	if err != nil {
		return err
	}
	// Marshal escapes "<", so that no name can close the element that holds the data.
	encoded, err := json.Marshal(data{
		Graph: app.Graph, Stories: app.Stories, Sequel: append([]int{}, x.Sequel...), Sequels: append([][]int{}, x.Sequels...),
		Findings: append([]query.Finding{}, app.Findings...), Views: views,
		Legend: append([]diagram.Key{}, diagram.New(app.Graph, diagram.Options{}).Legend()...),
	})
	if err != nil {
		return err
	}
	script := read("model.js", "camera.js", "picture.js", "panel.js", "search.js", "main.js")
	digest := sha256.Sum256([]byte(script))
	_, err = strings.NewReplacer(
		"{{title}}", html.EscapeString(terminal.Safe(app.Title)),
		"{{digest}}", base64.StdEncoding.EncodeToString(digest[:]),
		"{{style}}", diagram.StyleSheet()+read("page.css"),
		"{{data}}", terminal.SafeJSON(string(encoded)),
		"{{script}}", script,
	).WriteString(w, read("page.html"))
	return err
}

// read joins embedded files. A browser hashes a script with plain line ends, whatever git checked out.
func read(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		content, err := files.ReadFile("page/" + name)
		if err != nil {
			panic(err)
		}
		text.Write(content)
	}
	return strings.ReplaceAll(text.String(), "\r\n", "\n")
}
