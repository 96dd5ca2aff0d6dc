package morph

import (
	"strconv"
	"strings"
)

// circled holds the first of each run of enclosed numbers, and how many it has.
var circled = map[rune]rune{'①': 20, '⑴': 20, '❶': 10, '➀': 10, '➊': 10}

// StepNumber returns the number that a reference such as ①, ２ or (3) gives, or 0.
func StepNumber(text string) int {
	text = strings.Trim(strings.Map(Plain, text), "()[]【】〔〕<>")
	if letters := []rune(text); len(letters) == 1 {
		for first, count := range circled {
			if first <= letters[0] && letters[0] < first+count {
				return int(letters[0]-first) + 1
			}
		}
	}
	const most = 99
	if n, err := strconv.Atoi(text); err == nil && 0 < n && n <= most {
		return n
	}
	return 0
}
