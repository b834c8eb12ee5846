package clang

import "strings"

// splitVerbose separates the header search path that -v prints from the diagnostics.
func splitVerbose(stderr string) (searchPath []string, diagnostics string) {
	var rest strings.Builder
	inList := false
	for raw := range strings.Lines(stderr) {
		line := strings.TrimRight(raw, "\r\n")
		missing, isMissing := strings.CutPrefix(line, `ignoring nonexistent directory "`)
		switch {
		case isMissing:
			searchPath = append(searchPath, strings.TrimSuffix(missing, `"`))
		case strings.HasSuffix(line, " search starts here:"):
			inList = true
		case line == "End of search list.":
			inList = false
		case inList:
			searchPath = append(searchPath, strings.TrimSuffix(strings.TrimPrefix(line, " "), " (framework directory)"))
		case strings.HasPrefix(line, "clang -cc1 version "), strings.HasPrefix(line, "ignoring duplicate directory "),
			strings.HasPrefix(line, "  as it is a non-system directory"):
		default:
			rest.WriteString(raw)
		}
	}
	return searchPath, rest.String()
}

// prerequisites returns the files after the colon of the make rule that -MD writes.
func prerequisites(rule string) []string {
	_, rule, _ = strings.Cut(rule, ": ")
	rule = strings.NewReplacer("\\\r\n", " ", "\\\n", " ", `\ `, "\x00", `\#`, "#", "$$", "$").Replace(rule)
	paths := strings.FieldsFunc(rule, func(r rune) bool { return r == ' ' || r == '\n' || r == '\r' })
	for i, path := range paths {
		paths[i] = strings.ReplaceAll(path, "\x00", " ")
	}
	return paths
}
