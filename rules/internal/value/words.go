package value

// Word is a name that built-ins give so often that a table remembers its value.
type Word int

// The words.
const (
	True Word = iota
	False
	TextType
	NumberType
	NameType
	CompoundType
	StringTag
	wordCount
)

// OfWord returns the value of a word.
func (t *Table) OfWord(w Word) Value {
	if t.words[w] == 0 {
		t.words[w] = 1 + t.OfText(Name, [...]string{"/true", "/false", "/text", "/number", "/name", "/compound", "/string"}[w])
	}
	return t.words[w] - 1
}

// Type returns /text, /number, /name or /compound.
func (t *Table) Type(v Value) Value {
	switch t.Kind(v) {
	case String:
		return t.OfWord(TextType)
	case Number:
		return t.OfWord(NumberType)
	case Name:
		return t.OfWord(NameType)
	}
	return t.OfWord(CompoundType)
}

// Tag returns the key of a struct of one field, a name itself, /string, or else the type.
func (t *Table) Tag(v Value) Value {
	if v < firstNumber {
		switch owner, e := t.locate(v); {
		case e.kind == Struct && e.end-e.start == 2:
			return owner.parts[e.start]
		case e.kind == Name:
			return v
		case e.kind == String:
			return t.OfWord(StringTag)
		}
	}
	return t.Type(v)
}
