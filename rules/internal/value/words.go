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
