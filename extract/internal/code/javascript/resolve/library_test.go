package resolve

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

func resolverOf(t *testing.T, files map[string]string, patterns ...string) *Resolver {
	tree, err := source.Open(testtree.Write(t, files), "", nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = tree.Close() })
	return New(tree, patterns...)
}

func checkLibraries(t *testing.T, r *Resolver, want map[string]Library) {
	t.Helper()
	for specifier, library := range want {
		if diff := cmp.Diff(library, r.Library("src/index.js", specifier, nil)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", specifier, diff)
		}
	}
}

// In each lock file, @acme/store needs a client through inner, and plain needs none.
func TestLockFiles(t *testing.T) {
	for name, text := range map[string]string{
		"1/package-lock.json": `{"dependencies": {
			"@acme/store": {"requires": {"inner": "1"}, "dependencies": {"inner": {"requires": {"@aws-sdk/client-s3": "3"}}}},
			"plain": {"version": "1.0.0"}}}`,
		"3/package-lock.json": `{"packages": {"": {"dependencies": {"plain": "1"}},
			"node_modules/@acme/store": {"dependencies": {"inner": "1"}},
			"node_modules/@acme/store/node_modules/inner": {"peerDependencies": {"@aws-sdk/client-s3": "3"}},
			"node_modules/plain": {"peerDependencies": {"pg": "8"}, "peerDependenciesMeta": {"pg": {"optional": true}}}}}`,
		"1/yarn.lock": `# yarn lockfile v1

"@acme/store@^1.0.0", "@acme/store@^1.1.0":
  version "1.1.0"
  dependencies:
    inner "^1"

inner@^1:
  dependencies:
    "@aws-sdk/client-s3" "^3"

plain@1:
  version "1.0.0"
`,
		"4/yarn.lock": `__metadata:
  version: 8

"@acme/store@npm:^1.0.0, @acme/store@npm:^1.1.0":
  dependencies:
    inner: "npm:^1"

"inner@npm:^1":
  dependencies:
    "@aws-sdk/client-s3": "npm:^3"

"plain@npm:1":
  peerDependencies:
    pg: 8
  peerDependenciesMeta:
    pg:
      optional: true
`,
		"5/pnpm-lock.yaml": `lockfileVersion: 5.4
packages:
  /@acme/store/1.0.0_x@1.0.0:
    dependencies:
      inner: github.com/acme/inner/abc
  github.com/acme/inner/abc:
    name: inner
    dependencies:
      '@aws-sdk/client-s3': 3.0.0
  /plain/1.0.0:
    dev: false
`,
		"9/pnpm-lock.yaml": `lockfileVersion: '9.0'
importers:
  plain:
    dependencies:
      pg:
        version: 8.0.0
packages:
  plain@1.0.0:
    resolution: {integrity: x}
snapshots:
  '@acme/store@1.0.0(x@1.0.0)':
    dependencies:
      inner: 1.0.0
  inner@1.0.0:
    dependencies:
      '@acme/store': 1.0.0
      '@aws-sdk/client-s3': 3.0.0
`,
	} {
		t.Run(name, func(t *testing.T) {
			_, file, _ := strings.Cut(name, "/")
			checkLibraries(t, resolverOf(t, map[string]string{file: text}), map[string]Library{
				"@acme/store/orders": {Name: "@acme/store", Cause: "/locked", Client: "@aws-sdk/client-s3"},
				"plain":              {},
				"unlisted":           {Name: "unlisted", Cause: "/absent"},
			})
		})
	}
}

func TestBrokenLockFileIsReported(t *testing.T) {
	r := resolverOf(t, map[string]string{"package-lock.json": "{\n<<<<<<< HEAD\n}"})
	checkLibraries(t, r, map[string]Library{"a": {Name: "a", Cause: "/absent"}})
	if found := r.tree.Diagnostics(); len(found) != 1 || found[0].File != "package-lock.json" || found[0].Line != 2 {
		t.Errorf("diagnostics: %v", found)
	}
}

func TestPrivatePackages(t *testing.T) {
	r := resolverOf(t, map[string]string{
		"package.json": `{"name": "@own/app", "dependencies": {"cloned": "github:own/cloned", "renamed": "npm:@a/b@1", "near": "workspace:^"}}`,
		".npmrc":       "@npm:registry=https://registry.example.com\n",
		".yarnrc.yml":  "npmScopes:\n  yarn: {npmRegistryServer: 'https://registry.example.com'}\n",
	})
	want := map[string]Library{"renamed": {Name: "renamed", Cause: "/absent"}, "@other/a": {Name: "@other/a", Cause: "/absent"}}
	want["near"] = Library{Name: "near", Cause: "/workspace"}
	for _, name := range []string{"@own/a", "@npm/a", "@yarn/a", "cloned"} {
		want[name] = Library{Name: name, Cause: "/private"}
	}
	checkLibraries(t, r, want)
}

func TestPackagesAreReadOnRequest(t *testing.T) {
	files := map[string]string{
		"package.json":                             "{}",
		"node_modules/huge/package.json":           `{"dependencies": {"aws-sdk": "2"}}`,
		"node_modules/huge/index.js":               strings.Repeat(" ", maxPackageSize+1),
		"node_modules/@acme/plain/index.js":        "",
		"node_modules/@aws-sdk/client-s3/index.js": "",
	}
	checkLibraries(t, resolverOf(t, files), map[string]Library{
		"huge": {Name: "huge", Cause: "/large", Client: "aws-sdk"}, "@acme/plain": {},
	})

	r := resolverOf(t, files, "huge", "*plain", "@aws-sdk/*", "@acne/*", "[")
	checkLibraries(t, r, map[string]Library{
		"huge":               {Name: "huge", File: "node_modules/huge/index.js", Asked: true},
		"@acme/plain":        {Name: "@acme/plain", File: "node_modules/@acme/plain/index.js", Asked: true},
		"@aws-sdk/client-s3": {},
	})
	r.ReportIdlePatterns("src/index.js")
	var got []string
	for _, d := range r.tree.Diagnostics() {
		got = append(got, d.File+": "+d.Message)
	}
	want := []string{
		`package.json: --read-package "@acne/*" matches no installed package that the code imports; check the name, and install the dependencies first`,
		`package.json: --read-package "@aws-sdk/*" names the AWS SDK, whose calls are known without reading it`,
		`package.json: --read-package "[" is not a valid pattern`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("diagnostics (-want +got):\n%s", diff)
	}
}
