package grammar

import "strings"

// These spellings stand for what the grammars have no rule for.
const (
	decoratorCall = "__decorator__"
	usingConst    = "const/*using*/"
	awaitConst    = "const/*await using*/"
)

// respeller writes a file again in the syntax that the grammars know, with every token on its line.
// Most of what they lack is in types, so types are erased. TypeScript keeps the name that an
// annotation starts with, since injection goes by it.
type respeller struct {
	text   string
	tokens []token
	typed  bool

	out    strings.Builder
	copied int  // the offset up to which the text is in out
	erased bool // there was a type
	depth  int  // of the type being passed

	last    token // the latest token that was kept
	frames  []frame
	closers []int // the indexes of the tokens that a closing parenthesis is to be put before
}

// frame is what is known of the code inside a pair of brackets.
type frame struct {
	annotated  bool // a colon in it starts a type: it holds parameters, a cast or a class's members
	members    bool
	named      bool // it follows a name, so it is not an arrow function's parameters
	binding    bool // it is a pattern that a declaration binds
	specifiers bool // it lists what is imported or exported
	inHeading  bool // of a class, whose body is the next brace
	declaring  bool // there has been a const, let or var
	colonsDue  int  // to each ? and case so far
}

// respell also reports whether the text has types.
func respell(text string, tokens []token, typed bool) (string, bool) {
	r := &respeller{text: text, tokens: tokens, typed: typed, frames: []frame{{}}}
	var closed frame
	for i := 0; i < len(tokens); {
		if last := len(r.closers) - 1; last >= 0 && r.closers[last] <= i {
			r.replace(i, i, ")")
			r.closers = r.closers[:last]
		}
		if next := r.rewrite(i, closed); next != 0 {
			i = next
			continue
		}
		closed = r.keep(i)
		i++
	}
	return r.out.String() + text[r.copied:], r.erased
}

// at gives a closing token outside the text, which ends every search.
func (r *respeller) at(i int) token {
	if i < 0 || i >= len(r.tokens) {
		return token{class: closing, start: len(r.text)}
	}
	return r.tokens[i]
}

func (r *respeller) is(i int, text string) bool { return r.at(i).text == text }

// after is the index after a token, or after all that it opens.
func (r *respeller) after(i int) int { return max(i, r.at(i).closedAt) + 1 }

func (r *respeller) frame() *frame { return &r.frames[len(r.frames)-1] }

// replace writes a text for the tokens from first up to end, and gives end. It does nothing for 0.
func (r *respeller) replace(first, end int, text string) int {
	if end != 0 {
		to := max(r.at(end-1).start+len(r.at(end-1).text), r.copied)
		from := min(r.at(first).start, to)
		r.out.WriteString(r.text[r.copied:from] + text + strings.Repeat("\n", strings.Count(r.text[from:to], "\n")))
		r.copied = to
	}
	return end
}

func (r *respeller) erase(first, end int, text string) int {
	r.erased = r.erased || end != 0
	return r.replace(first, end, text)
}

// keep notes what a token says about those after it. It gives the frame that the token closes.
func (r *respeller) keep(i int) (closed frame) {
	t, next, in := r.at(i), r.at(i+1), r.frame()
	switch {
	case t.class == opening:
		r.open(i)
	case t.class == closing && len(r.frames) > 1:
		closed, r.frames = *in, r.frames[:len(r.frames)-1]
	case r.last.text == "." || r.last.text == "?.":
		if t.class == word {
			t.text = "name" // not a keyword
		}
	case t.text == "?" || t.text == "case" && next.text != ":":
		in.colonsDue++
	case t.text == ":":
		in.colonsDue = max(in.colonsDue-1, 0)
	case t.text == ";":
		in.colonsDue = 0
	case t.text == "<" && !r.last.endsExpression(): // JSX, whose text may have colons
		in.annotated = in.members
	case t.text == "class":
		in.inHeading = next.class == word || next.text == "{" || next.text == "<"
	case declarers[t.text] && (next.class == word || next.text == "{" || next.text == "["):
		in.declaring = true
	}
	r.last = t
	return closed
}

var (
	declarers     = setOf("const let var")
	idleModifiers = setOf("accessor declare override")
)

func (r *respeller) open(i int) {
	in := r.frame()
	opened := frame{binding: r.isBound(r.last)}
	switch r.at(i).text {
	case "(":
		opened.named = r.last.endsExpression() && r.last.text != "}" || r.last.text == "*"
		next := r.at(r.after(i)).text
		opened.annotated = !opened.named || in.members || r.typed || next == "{" || next == ":" || next == "=>"
	case "{":
		opened.members, opened.annotated, in.inHeading = in.inHeading, in.inHeading, false
		opened.specifiers = r.last.text == "import" || r.last.text == "export" || r.last.text == "," && r.is(i-3, "import")
	}
	r.frames = append(r.frames, opened)
}

// isBound reports whether what follows a token is declared.
func (r *respeller) isBound(before token) bool {
	return r.frame().declaring && (declarers[before.text] || before.text == ",")
}

// rewrite respells what starts at a token, if anything does, and gives the index after it.
func (r *respeller) rewrite(i int, closed frame) int {
	t, next, in := r.at(i), r.at(i+1), r.frame()
	switch {
	case r.last.text == "." || r.last.text == "?.":
		return 0
	case in.specifiers:
		return r.specifier(i)
	case t.class == word:
		return r.keyword(i)
	case t.text == ":" && in.colonsDue == 0:
		return r.annotation(i, closed)
	case t.text == "?" && in.annotated && strings.Contains(":,)=;", next.text):
		return r.erase(i, i+1, "")
	case t.text == "<":
		return r.angles(i)
	case t.text == "@":
		return r.decorator(i)
	case t.text == "%" && next.text == "checks" && r.is(i+2, "{"):
		return r.erase(i, i+2, "")
	case (t.text == "+" || t.text == "-") && in.members && r.is(i+2, ":") && in.colonsDue == 0: // Flow's variance
		return r.erase(i, i+1, "")
	}
	return 0
}

func (r *respeller) keyword(i int) int {
	t, next, in := r.at(i), r.at(i+1), r.frame()
	if starts := t.newLine || r.last.text == ";" || r.last.text == "{" || r.last.text == "}"; starts && !in.annotated {
		if end := r.skipTypeStatement(i); end != 0 {
			r.last = token{text: ";"}
			return r.erase(i, end, ";")
		}
	}
	beforeName := next.class == word && !next.newLine && !notDeclared[next.text]
	switch {
	case t.text == "using" && beforeName:
		return r.using(i, i+1, usingConst)
	case t.text == "await" && next.text == "using" && r.at(i+2).class == word && !r.at(i+2).newLine && !notDeclared[r.at(i+2).text]:
		return r.using(i, i+2, awaitConst)
	case idleModifiers[t.text] && in.members && beforeName:
		return r.replace(i, i+1, "")
	case (t.text == "defer" || t.text == "source") && r.last.text == "import" && (next.text == "*" || r.is(i+2, "from")):
		return r.replace(i, i+1, "")
	case (t.text == "with" || t.text == "assert") && r.last.class == literal && next.text == "{":
		return r.replace(i, r.after(i+1), "")
	case (t.text == "as" || t.text == "satisfies") && r.last.endsExpression() && !t.newLine && !in.inHeading:
		return r.erase(i, r.skipType(i+1, false), "")
	case t.text == "this" && next.text == ":" && r.last.text == "(" && in.annotated && !r.typed:
		return r.receiver(i)
	case t.text == "enum" && beforeName && !r.typed:
		return r.flowEnum(i)
	case t.text == "export" && next.text == "import" && r.is(i+4, "require"):
		return r.replace(i+1, i+2, "const")
	case t.text == "implements" && in.inHeading:
		end := r.skipType(i+1, false)
		for end != 0 && r.is(end, ",") {
			end = r.skipType(end+1, false)
		}
		return r.erase(i, end, "")
	}
	return 0
}

func (r *respeller) using(first, end int, spelling string) int {
	r.frame().declaring, r.last = true, token{text: "const", class: word}
	return r.replace(first, end, spelling)
}

// receiver erases the parameter this, which only has a type. The same spelling may be a cast.
func (r *respeller) receiver(i int) int {
	end := r.skipType(i+2, false)
	switch {
	case end != 0 && r.is(end, ","):
		return r.erase(i, end+1, "")
	case end != 0 && (r.is(end+1, "{") || r.is(end+1, ":") && r.frame().named):
		return r.erase(i, end, "")
	}
	return 0
}

// specifier erases a type from a list such as { type A as B, c }.
func (r *respeller) specifier(i int) int {
	if !r.is(i, "type") && !r.is(i, "typeof") || r.at(i+1).class != word || r.is(i+1, "as") && r.at(i+2).class == word || r.last.class == word {
		return 0
	}
	end := i + 2
	if r.is(end, "as") {
		end += 2
	}
	if r.is(end, ",") {
		end++
	}
	return r.erase(i, end, "")
}

// annotation erases the type after a colon, unless the colon is that of a key or a label.
func (r *respeller) annotation(i int, closed frame) int {
	name := i - 1
	if r.is(name, "!") {
		name--
	}
	result := r.last.text == ")"
	if !result && !r.frame().annotated && !closed.binding && !r.isBound(r.at(name-1)) {
		return 0
	}
	end := r.skipType(i+1, result && !closed.named)
	switch first := r.at(i + 1); {
	case end == 0:
		return 0
	case result && r.is(end, "=>"): // Nothing may come between the parameters and the arrow.
		return r.erase(i, end+1, " =>")
	case !r.typed || result:
		return r.erase(i, end, "")
	case first.class == word && (end == i+2 || r.is(i+2, "<") && end == r.skipAngles(i+2)):
		return r.erase(i, end, ": "+first.text)
	}
	return r.erase(i, end, ": any")
}

// angles erases the type parameters or type arguments of a class, a function or a call.
func (r *respeller) angles(i int) int {
	if r.is(i-1, "<") {
		return 0
	}
	end := r.skipAngles(i)
	next := r.at(end).text
	switch {
	case end == 0:
		return 0
	case r.frame().inHeading:
	case next == "(" && !r.last.endsExpression() && r.last.text != "?" && r.last.text != "*":
		if after := r.at(r.after(end)).text; after != "=>" && after != ":" { // JSX, as in <b>(text)</b>
			return 0
		}
	case next != "(" && (!strings.HasPrefix(next, "`") || !r.last.endsExpression()):
		return 0
	}
	if next == "(" { // It moves up, since a line must not end after async or return.
		r.keep(end)
		return r.erase(i, end+1, "(")
	}
	return r.erase(i, end, "")
}

// flowEnum writes an enum of Flow as an object. A member without a value stands for its own name.
func (r *respeller) flowEnum(i int) int {
	body := i + 2
	if r.is(body, "of") {
		body += 2
	}
	if !r.is(body, "{") || !r.is(r.at(body).closedAt, "}") {
		return 0
	}
	r.erase(i, body, "const "+r.at(i+1).text+" =")
	for i = body + 1; i < r.at(body).closedAt; i++ {
		switch t := r.at(i); {
		case t.text == "=":
			r.replace(i, i+1, ":")
		case t.text == "...":
			r.replace(i, i+1, "")
		case t.class == word && (i == body+1 || r.is(i-1, ",")) && !r.is(i+1, "="):
			r.replace(i, i+1, t.text+": '"+t.text+"'")
		}
	}
	return i + 1
}

// decorator makes a decorator that is more than a.b(c) the argument of a call, which repair undoes.
func (r *respeller) decorator(i int) int {
	end, plain := r.after(i+1), r.at(i+1).class == word
	for {
		next := r.at(end)
		switch {
		case next.text == "." || next.text == "?.":
			plain, end = plain && next.text == "." && r.at(end-1).class == word, end+2
		case next.text == "(" || next.text == "!":
			plain, end = plain && next.text == "(" && !r.is(end-1, ")"), r.after(end)
		case next.text == "<" && r.skipAngles(end) != 0:
			end = r.skipAngles(end)
		case plain || end > len(r.tokens):
			return 0
		default:
			r.closers = append(r.closers, end)
			r.last = token{text: "("}
			return r.replace(i, i+1, "@"+decoratorCall+"(")
		}
	}
}
