package grammar

// This file finds where a type of TypeScript or Flow ends. Each method takes the index of a token,
// and gives the index after what starts there, or 0 if it does not. Brackets are passed unread.

// maxTypeDepth bounds recursion, and the work on a chain such as a < b < c, which is no type.
const maxTypeDepth = 64

var (
	typeOperators = setOf("abstract asserts implies infer interface keyof new readonly typeof unique")
	variances     = setOf("const in out + -")
)

// skipType passes a type. In an arrow function's result, => may start the function's body.
func (r *respeller) skipType(i int, arrowResult bool) int {
	if r.depth++; r.depth > maxTypeDepth {
		r.depth--
		return 0
	}
	defer func() { r.depth-- }()
	for conditions := 0; ; i++ {
		if r.is(i, "|") || r.is(i, "&") {
			i++
		}
		operand := r.skipOperators(i)
		if i = r.skipOperand(operand); i == 0 {
			return 0
		}
		switch next := r.at(i); {
		case next.text == "|" || next.text == "&" || next.text == "is" && !next.newLine:
		case next.text == "=>" && (!arrowResult || r.isParameters(operand)):
		case next.text == "extends" && !next.newLine:
			conditions++
		case next.text == "?" && conditions > 0:
			conditions--
			if i = r.skipType(i+1, false); i == 0 || !r.is(i, ":") {
				return 0
			}
		default:
			return i
		}
	}
}

func (r *respeller) skipOperators(i int) int {
	for {
		this, next := r.at(i), r.at(i+1)
		switch {
		case this.text == "?" || this.text == "-" || this.text == "%":
			i++
		case typeOperators[this.text] && (next.class == word || next.class == opening || next.text == "<"):
			i++
		case this.text == "<":
			end := r.skipAngles(i)
			if end == 0 {
				return i
			}
			i = end
		default:
			return i
		}
	}
}

func (r *respeller) skipOperand(i int) int {
	if t := r.at(i); t.class == closing || t.class == sign && t.text != "*" {
		return 0
	}
	for i = r.after(i); ; {
		switch next := r.at(i); {
		case next.text == "." || next.text == "?.":
			i = r.after(i + 1)
		case next.text == "[" && !next.newLine || next.text == "(" && r.is(i-1, "import"):
			i = r.after(i)
		case next.text == "<" && !next.newLine:
			if i = r.skipAngles(i); i == 0 {
				return 0
			}
		default:
			return i
		}
	}
}

// isParameters tells the parameters of a function type from a type in parentheses.
func (r *respeller) isParameters(i int) bool {
	if !r.is(i, "(") {
		return false
	}
	next := r.at(r.after(i + 1)).text
	return r.is(i+1, ")") || r.is(i+1, "...") || next == ":" || next == "," || next == "?"
}

// skipAngles passes type parameters or type arguments.
func (r *respeller) skipAngles(i int) int {
	for i++; !r.is(i, ">"); {
		for variances[r.at(i).text] && r.at(i+1).class == word {
			i++
		}
		i = r.skipType(i, false)
		for i != 0 && (r.is(i, ":") || r.is(i, "=")) {
			i = r.skipType(i+1, false)
		}
		switch {
		case i != 0 && r.is(i, ","):
			i++
		case i == 0 || !r.is(i, ">"):
			return 0
		}
	}
	return i + 1
}

// skipTypeStatement passes a statement that declares, imports or exports only types.
func (r *respeller) skipTypeStatement(i int) int {
	if r.is(i, "import") || r.is(i, "export") {
		onlyTypes := r.is(i+1, "type") || r.is(i+1, "typeof")
		named := r.is(i, "import") && r.at(i+2).class == word && r.at(i+3).class != literal
		if onlyTypes && (named || r.is(i+2, "{") || r.is(i+2, "*")) {
			return r.skipStatement(i + 2)
		}
		if i++; r.is(i, "default") {
			i++
		}
	}
	if next := r.at(i + 1); next.class != word || next.newLine || notDeclared[next.text] {
		return 0
	}
	switch r.at(i).text {
	case "declare", "opaque", "interface":
		return r.skipStatement(i + 1)
	case "type":
		if i += 2; r.is(i, "<") {
			i = r.skipAngles(i)
		}
		if i != 0 && r.is(i, "=") {
			return r.skipType(i+1, false)
		}
	}
	return 0
}

var (
	// notDeclared holds the words that show a name such as type or using to be a variable's.
	notDeclared = setOf("as in instanceof of satisfies")
	joinsLines  = setOf("extends from implements")
)

// skipStatement passes a statement that has no expressions, with or without its semicolon.
func (r *respeller) skipStatement(i int) int {
	for {
		i = r.after(i)
		last, next := r.at(i-1), r.at(i)
		if last.text == "<" {
			i = max(i, r.skipAngles(i-1))
			last, next = r.at(i-1), r.at(i)
		}
		complete := last.text == ">" || last.class != sign && !joinsLines[last.text]
		continues := next.class == sign && next.text != "@" || next.text == "{" && last.text != "}" || joinsLines[next.text]
		if next.class == closing || next.text == ";" || complete && !continues && (next.newLine || last.text == "}") {
			return i
		}
	}
}
