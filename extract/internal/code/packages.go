package code

// PackageReader is a Module whose candidates may be files of installed packages.
type PackageReader interface {
	// YieldsToModel reports whether an import's candidates count only if the rules have no model of
	// its package. Extraction cannot tell, since a user's rules may come later.
	YieldsToModel(index int) bool
	// Resolved is called once the imports of all modules are resolved.
	Resolved()
}
