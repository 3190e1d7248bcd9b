package variables

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/svcgraph/svcgraph/extract/internal/doc"
)

const configuration = `
service: {name: shop}
provider: {name: aws}
params: {default: {size: small, colour: red}, prod: {size: "large-${sls:stage}"}}
stages: {prod: {params: {shape: round}}}
functions: {save: {handler: a.b}}
custom:
  stage: ${opt:stage, self:provider.stage}
  tables: {prod: orders, dev: scratch}
  list: [a, {b: c}]
  queue: !Ref Jobs
  empty: null
  unset: ${env:UNSET}
  private: ${file(../private.yml)}
  shared: ${file(shared.yml)}
  secret: ${ssm:/shop/secret}
  this: ${self:custom.that}
  that: x${self:custom.this}
  whole: {again: "${self:custom.whole}"}
`

var includes = map[string]string{
	"app/shared.yml": "bucket: ${self:service}-files\nnext: ${file(more.json)}\nloop: ${file(shared.yml):loop}",
	"app/more.json":  `{"depth": {"two": 2}}`,
}

func resolverFor(t testing.TB, text string, codes *[]string) *Resolver {
	t.Helper()
	files := map[string]*doc.Node{}
	for file, content := range includes {
		files[file] = mustParse(t, file, content)
	}
	return New(Scope{
		File: "app/serverless.yml", Root: mustParse(t, "app/serverless.yml", text), Stage: "prod", Region: "eu-west-1",
		Options: map[string]string{"team": "blue"}, Params: map[string]string{"colour": "green", "vault:given": "key"},
		Env: map[string]string{"SET": "yes", "EMPTY": ""},
		Include: func(_ *Resolver, file string, address []string) (*doc.Node, []string, error) {
			if files[file] == nil {
				return nil, nil, fs.ErrNotExist
			}
			return files[file], address, nil
		},
		Report: func(code, _ string, _ doc.Pos) { *codes = append(*codes, code) },
	})
}

func mustParse(t testing.TB, file, text string) *doc.Node {
	t.Helper()
	node, err := doc.Parse(file, text)
	if err != nil {
		t.Fatal(err)
	}
	return node
}

var cases = []struct{ text, want, codes string }{
	{"${self:service}-${self:service.name}", `"shop-shop"`, ""},
	{"${self:custom.tables.${self:custom.stage}}", `"orders"`, ""},
	{"${self:custom.tables.${opt:team}, self:custom.tables.dev}", `"scratch"`, ""},
	{"${self:custom.list.1.b}", `"c"`, ""},
	{"${self:custom.tables}", `{"prod":"orders","dev":"scratch"}`, ""},
	{"${ self:provider.region }", `"eu-west-1"`, ""},
	{"${self:functions.save.name}", `"shop-prod-save"`, ""},
	{"${sls:stage}/${aws:region}/${aws:accountId}", `"prod/eu-west-1/«aws:account»"`, ""},
	{"${param:size} ${param:colour} ${param:shape}", `"large-prod green round"`, ""},
	{"${param:none}-${opt:none}", `"«param:app/serverless.yml#none»-«param:app/serverless.yml#none»"`, ""},

	// Fallbacks.
	{"${opt:stage}", `"prod"`, ""},
	{"${opt:stage, 'test'}", `"test"`, ""},
	{"${env:STAGE, opt:stage}", `"prod"`, ""},
	{`${env:UNSET, "a, \"b\" }"}`, `"a, \"b\" }"`, ""},
	{"${env:UNSET, 'x-${sls:stage}'}", `"x-prod"`, ""},
	{"${env:UNSET, ${env:SET}}", `"yes"`, ""},
	{"${env:EMPTY, 'full'}", `""`, ""},
	{"${env:UNSET, 12}", `12`, ""},
	{"${env:UNSET, false}", `false`, ""},
	{"${env:UNSET, null}", `null`, ""},
	{"${self:custom.tables.test, self:custom.empty}", `null`, ""},
	{"${env:UNSET, env:OTHER}", `"«env:UNSET»"`, ""},
	{"${self:custom.empty, self:custom.unset, 'last'}", `"last"`, ""},
	{"${ssm:/shop/table, 'local'}", `"«ssm:/shop/table»"`, ""},
	{"${file(none.yml):key, 'default'}", `"default"`, ""},

	// What lies in the account.
	{"${ssm:/${sls:stage}/a~true} ${ssm(us-east-1, raw):b} ${ssm.us-east-1:c} ${aws:ssm:d}", `"«ssm:/prod/a» «ssm:b» «ssm:c» «ssm:d»"`, ""},
	{"${cf:data-${sls:stage}.Table} ${cf.eu-west-1:a.B} ${output:data.Table}", `"«output:data-prod.Table» «output:a.B» «output:data-prod.Table»"`, ""},
	{"${s3:settings/table}", `"«param:app/serverless.yml#s3:settings/table»"`, ""},
	{"${self:custom.secret.user}", `"«ssm:/shop/secret.user»"`, ""},
	{"${vault:given}/${vault:other}", `"key/«param:app/serverless.yml#vault:other»"`, "unresolved-variable"},

	// Includes.
	{"${self:custom.shared.bucket}", `"shop-files"`, ""},
	{`${file("./shared.yml"):next.depth.two}`, `2`, ""},
	{"${file(shared.yml):none}", `"«file:app/shared.yml#none»"`, "unresolved-variable"},
	{"${self:custom.private.aws.account}", `"«file:private.yml#aws.account»"`, "missing-include"},

	// Values that are no strings.
	{"${self:custom.queue}", `{"Ref":"Jobs"}`, ""},
	{"at ${self:custom.queue}", `{"Fn::Join":["",["at ",{"Ref":"Jobs"},""]]}`, ""},
	{"${strToBool(${env:UNSET, 'TRUE'})}", `true`, ""},
	{"${strToBool(maybe)}", `"«unknown:»"`, "invalid-variable"},
	{"x${self:custom.tables}", `"x«unknown:»"`, "invalid-variable"},

	// What is no variable.
	{"${AWS::Region} ${Table.Arn} ${!Literal} ${stageVariables.x} $${}", `"${AWS::Region} ${Table.Arn} ${!Literal} ${stageVariables.x} $${}"`, ""},
	{"${aws:username} ${www.amazon.com:user_id}", `"${aws:username} ${www.amazon.com:user_id}"`, ""},
	{"${${self:custom.tables.prod}.Arn}", `"${orders.Arn}"`, ""},
	{`\${self:service}`, `"${self:service}"`, ""},

	// Mistakes.
	{"${self:custom.nothing}", `"«param:app/serverless.yml#custom.nothing»"`, "unresolved-variable"},
	{"${self:custom.tables.${env:A.B}}", `"«param:app/serverless.yml#custom.tables.{A.B}»"`, "unresolved-variable"},
	{"${self:service", `"${self:service"`, "invalid-variable"},
	{"${self:custom.this}", `"x«unknown:»"`, "variable-cycle"},
	{"${self:custom.whole}", `{"again":"«unknown:»"}`, "variable-cycle"},
	{"${file(shared.yml):loop}", `"«unknown:»"`, "variable-cycle"},
}

func TestResolve(t *testing.T) {
	for _, c := range cases {
		var codes []string
		r := resolverFor(t, configuration, &codes)
		if got := r.Resolve(r.Root.Pos.Text(c.text)).JSON(); got != c.want || strings.Join(codes, " ") != c.codes {
			t.Errorf("%s\n got %s %v\nwant %s [%s]", c.text, got, codes, c.want, c.codes)
		}
	}
}

func TestBareSelfIsTheWholeFile(t *testing.T) {
	var codes []string
	r := resolverFor(t, "service: a\ncustom: {all: '${self:}'}\nname: ${self:custom.all.service}", &codes)
	if got := r.Get("name").Text(); got != "a" || codes != nil {
		t.Errorf("got %q %v", got, codes)
	}
}

func TestCustomSyntax(t *testing.T) {
	var codes []string
	r := resolverFor(t, `
service: shop
provider: {variableSyntax: "\\${{([ ~:a-zA-Z0-9._@\\'\",\\-\\/\\(\\)]+?)}}"}
name: ${{self:service}}-${{opt:x, '${{self:service}}'}}-${self:service}`, &codes)
	if got := r.Get("name").Text(); got != "shop-shop-${self:service}" || codes != nil {
		t.Errorf("got %q %v", got, codes)
	}
}

func TestLimits(t *testing.T) {
	chain := func(links int, link string) string {
		text := "k0: '0123456789'\n"
		for i := range links {
			text += fmt.Sprintf("k%d: ", i+1) + strings.ReplaceAll(link, "PREVIOUS", fmt.Sprintf("${self:k%d}", i)) + "\n"
		}
		return text + fmt.Sprintf("last: ${self:k%d}\n", links)
	}
	for name, c := range map[string]struct{ text, code string }{
		"text":    {chain(60, "'PREVIOUSPREVIOUS'"), "limit"},
		"values":  {chain(60, "['PREVIOUS', 'PREVIOUS']"), "limit"},
		"depth":   {chain(2*maxDepth, "PREVIOUS"), "limit"},
		"nesting": {"last: " + strings.Repeat("${self:", 100) + strings.Repeat("}", 100), "invalid-variable"},
	} {
		var codes []string
		resolverFor(t, c.text, &codes).Get("last")
		if diff := cmp.Diff([]string{c.code}, codes); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func FuzzResolve(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var codes []string
		r := resolverFor(t, configuration, &codes)
		got := r.Resolve(r.Root.Pos.Text(text))
		if !strings.Contains(text, "${") && got.Text() != text {
			t.Errorf("%q has no variable but became %q", text, got.Text())
		}
		parts, err := parse(text, defaultSyntax)
		if err != nil || strings.Contains(text, `\${`) {
			return
		}
		var joined strings.Builder
		for _, part := range parts {
			joined.WriteString(part.text)
		}
		if joined.String() != text {
			t.Errorf("the parts of %q add up to %q", text, joined.String())
		}
	})
}
