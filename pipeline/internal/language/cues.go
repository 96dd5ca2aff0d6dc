package language

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

//go:embed cues.txt
var cueFile string

// cueTable says which languages, by their index in tags, a word is common in.
type cueTable struct {
	tags      []string
	languages map[string][]int
}

// englishIndex holds because English comes first in the cue file.
const englishIndex = 0

var cues = sync.OnceValue(func() *cueTable {
	table := &cueTable{languages: map[string][]int{}}
	for line := range strings.Lines(cueFile) {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		if !slices.Contains(table.tags, fields[0]) {
			table.tags = append(table.tags, fields[0])
		}
		index := slices.Index(table.tags, fields[0])
		for _, word := range fields[1:] {
			if !slices.Contains(table.languages[word], index) {
				table.languages[word] = append(table.languages[word], index)
			}
		}
	}
	return table
})
