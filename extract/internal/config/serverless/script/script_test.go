package script

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/svcgraph/svcgraph/extract/internal/source"
	"github.com/svcgraph/svcgraph/internal/testtree"
)

// evaluator analyses the folder app, and writes files relative to it.
func evaluator(t *testing.T, files map[string]string) *Evaluator {
	t.Helper()
	inApp := map[string]string{}
	for name, text := range files {
		inApp["app/"+name] = text
	}
	dir := filepath.Join(testtree.Write(t, inApp), "app")
	tree, err := source.Open(dir, dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = tree.Close() })
	e := New(tree)
	t.Cleanup(e.Close)
	return e
}

func TestEvaluate(t *testing.T) {
	t.Setenv("ON_MACHINE", "secret")
	t.Setenv("TZ", "Asia/Tokyo")
	for _, c := range []struct{ name, code, want string }{
		{"commonjs", `const a = {x: 1}; module.exports = {...a, y: [true, null]}`, `{"x":1,"y":[true,null]}`},
		{"typescript", `import type {AWS} from '@serverless/typescript'; enum E {A = 'a'}; export default {e: E.A} satisfies AWS`, `{"e":"a"}`},
		{"function", `module.exports = async () => { await null; return {late: 1} }`, `{"late":1}`},
		{"promise", `export default import('./lib/name').then(m => m.name)`, `"lib"`},
		{"top-level await", "const m = await import('./lib/name');\nexport default {name: await m.name}", `{"name":"lib"}`},
		{"paths", `import * as path from 'node:path'; import {dir} from './lib/name';
			export default [dir.split(process.cwd())[1], path.relative(process.cwd(), dir), path.join(__dirname, 'lib/a.main')]`, `["/lib","lib","lib/a.main"]`},
		{"import.meta", `import {fileURLToPath} from 'url'; export default fileURLToPath(new URL('./lib', import.meta.url))`, `"lib"`},
		{"yaml", `module.exports = require('js-yaml').load(require('fs').readFileSync(__dirname + '/data.yml', 'utf8'))`, `{"table":{"Ref":"Orders"}}`},
		{"folder", `module.exports = require('fs').readdirSync('lib').map(f => require('./lib/' + f).name)`, `["lib"]`},
		{"dotenv", `import 'dotenv/config'; export default process.env.FROM_FILE`, `"file"`},
		{"lodash", `import {merge} from 'lodash'; export default merge({a: {b: 1}}, {a: {c: 2}})`, `{"a":{"b":1,"c":2}}`},
		{"environment", "const {GIVEN, A, B = 'b'} = process.env; module.exports = [GIVEN, A, B, process.env.C || 'c', `${A}-x`, process.env.ON_MACHINE]",
			`["given","«env:A»","b","c","«env:A»-x","«env:ON_MACHINE»"]`},
		{"time zone", "module.exports = new Date().getHours()", "0"},
		{"required variable", `if (!process.env.A) throw new Error('set A'); module.exports = process.env.A`, `"«env:A»"`},
		{"optional module", `try { module.exports = require('./local') } catch { module.exports = 'default' }`, `"default"`},
		{"missing module", `import secrets from './secrets.json'; export default {key: secrets.db.key}`,
			`{"key":"«file:secrets.json#db.key»"} missing-include main.ts:1`},
		{"unused package", `import {Base, make} from 'pkg'; class A extends Base {}; new A().run(make() instanceof A); export default 1`, `1`},
		{"decorators", `import {Entity, Column} from 'orm'; @Entity() class A { static table = 'a'; @Column() id: string; @Column() f() {} }
			export default A.table`, `"a"`},
		{"container", `import {Container, injectable, inject} from 'di'; @injectable() class Orders { constructor(@inject('db') db) {} }
			export default new Container().resolve(Orders).constructor.name`, `"Orders"`},
		{"used package", "const {execSync} = require('child_process');\nmodule.exports = 'v' + execSync('git describe').toString().trim()",
			`"v«unknown:»" unresolved-variable main.ts:1`},
		{"outside the root", `const fs = require('fs'); module.exports = [fs.existsSync('../outside.json'), fs.existsSync('/etc/passwd')]`, `[false,false]`},

		{"syntax error", "const a = 1;\nconst = 2", "main.ts:2: Expected identifier"},
		{"syntax error in an import", "import {a} from './lib.broken.js'; export default [a, 1]", `["«unknown:»",1] unreadable-include lib.broken.js:1`},
		{"exception", "type A = 1;\n\nfunction f() {\n  throw new Error('no')\n}\nf()", "main.ts:4: the script failed: Error: no"},
		{"never settles", "module.exports = new Promise(() => {})", "main.ts:1: the script waits"},
		{"recursion", "function f() { f() }\nf()", "main.ts:1: the script's calls go more than 1000 deep"},
		{"cyclic result", "const a = {}; a.a = a; module.exports = a", "main.ts:1: the script's result refers to itself"},
		{"long keys", "module.exports = Array(1e3).fill({['k'.repeat(1e6)]: 1})", "main.ts:1: the script's result refers to itself, or has more"},
		{"one large allocation", "module.exports = 'x'.repeat(2 ** 30)", "main.ts:1: the script used more than the limit of 384 MiB"},
		{"recursion in a built-in", "JSON.parse('['.repeat(1e7))", "main.ts:1: the script ran out of memory, or of stack"},
	} {
		t.Run(c.name, func(t *testing.T) {
			e := evaluator(t, map[string]string{
				"main.ts": c.code, "lib/name.ts": "export const name = 'lib', dir = __dirname", "lib.broken.js": "f(",
				"data.yml": "table: !Ref Orders", ".env": "FROM_FILE=file", "../outside.json": "{}",
			})
			value, err := e.Evaluate(Call{File: "main.ts", Dir: ".", Env: map[string]string{"GIVEN": "given"}})
			if err != nil {
				if !strings.HasPrefix(err.Error(), c.want) {
					t.Errorf("got  %v\nwant %s", err, c.want)
				}
				return
			}
			got := value.JSON()
			for _, d := range e.tree.Diagnostics() {
				got += fmt.Sprintf(" %s %s:%d", d.Code, d.File, d.Line)
			}
			if got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestEndlessScriptIsStopped(t *testing.T) {
	for _, code := range []string{"for (;;) { try { for (;;); } catch {} }", `/(a+)+(?=b)\1$/.test('a'.repeat(99))`} {
		e := evaluator(t, map[string]string{"main.js": code})
		e.remaining = 200 * time.Millisecond
		for range 2 { // the second time, the budget is spent already
			if _, err := e.Evaluate(Call{File: "main.js"}); err == nil || !strings.Contains(err.Error(), "more than the limit of 5s") {
				t.Errorf("%s: got %v", code, err)
			}
		}
	}
}
