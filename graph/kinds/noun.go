package kinds

import (
	"slices"
	"strings"
)

// maxHeadWords bounds the search for a head; no name of a food is that long.
const maxHeadWords = 16

// findNoun returns the entry that the words name, in the singular or the plural.
// A name may be followed by what it is a kind of, as in "penne pasta".
func (s *space) findNoun(words []string) *node {
	if n := s.findAnyNumber(words); n != nil || len(words) > maxHeadWords {
		return n
	}
	for at := 1; at < len(words); at++ {
		if kind := s.findAnyNumber(words[at:]); kind != nil && len(kind.children) > 0 {
			if n := s.findAnyNumber(words[:at]); n != nil && n != kind && n.is(kind.name) {
				return n
			}
		}
	}
	return nil
}

func (s *space) findAnyNumber(words []string) *node {
	if n := s.find(words); n != nil || len(words) == 0 {
		return n
	}
	return s.find(s.withSingular(words, len(words)-1))
}

func (s *space) withSingular(words []string, at int) []string {
	one := singular(words[at], s.words)
	if one == words[at] {
		return words
	}
	words = slices.Clone(words)
	words[at] = one
	return words
}

// ending returns the longest entry that the words end with, and where it starts.
func (s *space) ending(words []string) (n *node, start int) {
	for start = max(0, len(words)-maxHeadWords); start < len(words); start++ {
		if n = s.findNoun(words[start:]); n != nil {
			break
		}
	}
	return n, start
}

func (s *space) readNoun(words []string, actions *space) reading {
	if n := s.findNoun(words); n != nil {
		return entryReading(n)
	}
	// A plural that is an entry of its own stays: "peppers" are not "pepper".
	one := s.withSingular(words, len(words)-1)
	many, _ := s.ending(words)
	if n, _ := s.ending(one); n == many {
		words = one
	}
	r := reading{term: phrase(words)}
	finder := headFinder{s, actions}
	words = words[max(0, len(words)-maxHeadWords):]
	if r.heads = finder.heads(words); len(r.heads) == 0 && len(words) > 1 {
		name := finder.trim(words[:nameEnd(words)])
		r.head = singular(name[len(name)-1], s.words)
	}
	return r
}

// headFinder finds the entries that a noun phrase is a kind of.
type headFinder struct {
	*space
	actions *space
}

func (f headFinder) heads(words []string) []*node {
	if len(words) == 0 {
		return nil
	}
	if n := f.findNoun(words); n != nil {
		return []*node{n}
	}
	// Small words inside a known ending, as in "cream of tartar", do not divide the phrase.
	n, start := f.ending(words)
	open := words[:min(start+1, len(words))]
	if end := nameEnd(open); end < start {
		if heads := f.heads(words[:end]); len(heads) > 0 {
			return heads
		}
		return f.heads(words[end+1:]) // "bone in chicken", "ready to eat apricot"
	}
	if at := slices.Index(open, "of"); at > 0 && at < start {
		return f.headsOf(words[:at], words[at+1:])
	}
	if at := slices.IndexFunc(open, func(w string) bool { return english().conjunctions[w] }); at > 0 && at < start {
		return f.headsOfBoth(words[:at], words[at+1:])
	}
	last := len(words) - 1
	if portion := singular(words[last], f.words); start >= last && english().portions[portion] {
		if whole := f.heads(words[:last]); len(whole) > 0 && !whole[0].is("part") {
			return f.withPortion(whole, portion)
		}
	}
	if n != nil {
		return []*node{f.realOrImitation(n, words[:start])}
	}
	if trimmed := f.trim(words); len(trimmed) < len(words) {
		return f.heads(trimmed)
	}
	return nil
}

// realOrImitation returns "meat substitute" for a sausage that is called vegan.
func (f headFinder) realOrImitation(n *node, modifiers []string) *node {
	if slices.ContainsFunc(modifiers, func(word string) bool { return english().imitations[word] }) {
		for _, kind := range lineage(n) {
			if substitute := f.byName[kind.name+" substitute"]; substitute != nil {
				return substitute
			}
		}
	}
	return n
}

// nameEnd returns where the name stops and a remark such as "in oil" begins.
func nameEnd(words []string) int {
	for i := 1; i < len(words); i++ {
		// "Bone in" and "skin on" describe what follows them.
		if english().prepositions[words[i]] && (i == len(words)-1 || !english().flanking[words[i-1]]) {
			return i
		}
	}
	return len(words)
}

// trim drops the numbers and remarks after a name, as in "onion chopped".
func (f headFinder) trim(words []string) []string {
	for len(words) > 1 {
		last := words[len(words)-1]
		verb := infinitive(last, f.actions.words)
		done := verb != last && f.actions.words[verb] && Participle(verb) == last
		if !done && !english().afterthoughts[last] && !english().conjunctions[last] && strings.Trim(last, "0123456789") != "" {
			break
		}
		words = words[:len(words)-1]
	}
	return words
}

// withPortion puts "lamb chop" before "lamb loin" for a "lamb loin chop".
func (f headFinder) withPortion(whole []*node, portion string) []*node {
	for _, kind := range lineage(whole[0]) {
		if n := f.find(append(strings.Fields(kind.name), portion)); n != nil && n.is(kind.name) {
			return append([]*node{n}, whole...)
		}
	}
	return whole
}

// headsOf reads "leg of lamb" as "lamb leg", and "can of beans" as beans.
func (f headFinder) headsOf(before, after []string) []*node {
	first, second := f.heads(before), f.heads(after)
	if len(second) == 0 {
		return first
	}
	last := singular(before[len(before)-1], f.words)
	if n, start := f.ending(append(f.withSingular(slices.Clip(after), len(after)-1), last)); n != nil && start < len(after) {
		return []*node{n}
	}
	if len(first) == 0 || english().portions[last] || first[0].is("part") || second[0].is("soup") {
		return second
	}
	return first
}

// headsOfBoth reads "butter or oil" as both, and "peach or plum jam" as jam.
func (f headFinder) headsOfBoth(before, after []string) []*node {
	second := f.heads(after)
	if len(after) > 1 && len(second) > 0 {
		if n, start := f.ending(slices.Concat(before, after[len(after)-1:])); n != nil && start < len(before) {
			return append([]*node{n}, second...)
		}
		n, start := f.ending(after)
		if n != nil && start > 0 && f.findNoun(after[:start]) != nil || second[0].is("mixture") {
			return second
		}
	}
	return append(f.heads(before), second...)
}
