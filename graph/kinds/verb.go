package kinds

import (
	"slices"
	"strings"
)

// lightVerbs is the entry above the verbs that leave the meaning to a later
// one, as "let" does in "let cool".
const lightVerbs = "allow"

func (s *space) infinitives(words []string) []string {
	bases := make([]string, len(words))
	for i, word := range words {
		bases[i] = infinitive(word, s.words)
	}
	return bases
}

func (s *space) readAction(written []string) reading {
	if n := s.find(written); n != nil {
		return entryReading(n)
	}
	if n := s.find(s.infinitives(written)); n != nil {
		return entryReading(n)
	}
	written = without(written, func(word string) bool {
		base := infinitive(word, s.words)
		return english().isAdverb(word) && !s.words[word] || english().isAdverb(base) && !s.words[base]
	})
	words := s.infinitives(written)
	// In "butter-poached" the verb comes last.
	if len(words) == 2 && words[0] == written[0] && words[1] != written[1] && Participle(words[1]) == written[1] {
		if s.find(words) == nil && s.find(words[1:]) != nil {
			words = words[1:]
		}
	}
	if n := s.verb(words); n != nil {
		return entryReading(n)
	}
	r := reading{term: phrase(words)}
	if n := s.unprefixed(words[0]); n != nil {
		r.heads = []*node{n}
	} else if len(words) > 1 {
		r.head = words[0]
	}
	return r
}

// verb returns the first action that the words name, passing over light verbs.
func (s *space) verb(words []string) *node {
	var light *node
	for start := 0; start < min(len(words), maxHeadWords); start++ {
		n, length := s.beginning(words[start:])
		switch {
		case n == nil && start == 0 && s.unprefixed(words[0]) != nil:
			return nil
		case n == nil:
		case !n.is(lightVerbs):
			return n
		case light == nil:
			light, start = n, start+length-1
		}
	}
	return light
}

// beginning returns the entry that the words begin with, and how many it takes up.
func (s *space) beginning(words []string) (n *node, length int) {
	if n = s.find(words); n != nil {
		return n, len(words)
	}
	for _, f := range s.frames[words[0]] {
		if fits(f.words, words) {
			return f.node, len(words)
		}
	}
	// "Stir the eggs in" is "stir in".
	if len(words) > 2 && english().particles[words[len(words)-1]] {
		if n = s.find([]string{words[0], words[len(words)-1]}); n != nil {
			return n, len(words)
		}
	}
	for length = min(len(words)-1, maxHeadWords); length > 0; length-- {
		if n = s.find(words[:length]); n != nil {
			break
		}
	}
	return n, length
}

// fits reports whether the words begin as the frame says.
func fits(frame, words []string) bool {
	for skip := false; len(frame) > 0; frame, skip = frame[1:], frame[0] == gap {
		if frame[0] == gap {
			continue
		}
		at := slices.Index(words, frame[0])
		if at < 0 || at > 0 && !skip {
			return false
		}
		words = words[at+1:]
	}
	return true
}

// unprefixed returns "whisk" for "rewhisk" and "rewhisked".
func (s *space) unprefixed(word string) *node {
	const shortest = 3
	for length := 2; length <= len(word)-shortest && length <= len("over"); length++ {
		if !english().prefixes[word[:length]] {
			continue
		}
		rest := word[length:]
		for _, verb := range []string{infinitive(rest, s.words), rest + "e", strings.TrimSuffix(rest, "e")} {
			if n := s.byKey[verb]; n != nil {
				return n
			}
		}
	}
	return nil
}
