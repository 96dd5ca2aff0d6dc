package kinds

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed data/japanese.txt
var japaneseText string

// japaneseWords holds the lists of data/japanese.txt by name.
var japaneseWords = sync.OnceValue(func() map[string][]string {
	lists := map[string][]string{}
	for line := range strings.Lines(japaneseText) {
		if name, words, ok := strings.Cut(line, ":"); ok && !strings.HasPrefix(line, "#") {
			lists[name] = append(lists[name], strings.Fields(hiragana(words))...)
		}
	}
	return lists
})

// longestJapanese bounds the characters that are searched for a known name.
const longestJapanese = 24

func isJapanese(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return r > unicode.MaxLatin1 && (isPlainJapanese(r) || unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han))
	})
}

// isPlainJapanese is true of the usual kana and kanji, which folding leaves as they are.
func isPlainJapanese(r rune) bool {
	return 'ぁ' <= r && r <= 'ゖ' || 'ァ' <= r && r <= 'ヺ' || r == 'ー' || '一' <= r && r <= '鿿'
}

// hiragana respells katakana, as cooks write most foods in either.
func hiragana(text string) string {
	return strings.Map(func(r rune) rune {
		if 'ァ' <= r && r <= 'ヶ' {
			return r - 'ァ' + 'ぁ'
		}
		return r
	}, text)
}

// findJapanese returns the entry that the whole of a key names.
func (s *space) findJapanese(key string) *node {
	if n := s.byKey[key]; n != nil {
		return n
	}
	if s.stems != nil {
		n, _ := s.conjugated(key)
		return n
	}
	if plain, polite := strings.CutPrefix(key, "お"); polite {
		return s.byKey[plain]
	}
	return nil
}

func (s *space) readJapanese(words []string) reading {
	if n := s.findJapanese(key(words)); n != nil {
		return entryReading(n)
	}
	r, letters := reading{term: phrase(words)}, []rune(key(words))
	if len(letters) > longestJapanese {
		letters = letters[len(letters)-longestJapanese:]
	}
	if s.stems != nil {
		r.heads = s.compoundVerb(letters)
	} else {
		r.heads = s.compoundNoun(string(letters))
	}
	return r
}

// compoundNoun returns what a name is a kind of: what it ends with, or else
// what it contains. The animal counts too, so 牛肩ロース肉 is beef and loin.
func (s *space) compoundNoun(name string) []*node {
	for _, portion := range japaneseWords()["portions"] {
		if whole, ok := strings.CutSuffix(name, portion); ok {
			if heads := s.compoundNoun(strings.TrimSuffix(whole, "の")); heads != nil {
				return heads
			}
		}
	}
	head, start := s.lastName(name)
	if head == nil {
		return nil
	}
	for before := name[:start]; head.is("meat") && before != ""; {
		var animal *node
		if animal, start = s.lastName(before); animal != nil && animal.is("meat") && !head.is(animal.name) {
			return slices.DeleteFunc([]*node{animal, head}, func(n *node) bool { return n == head && animal.is(head.name) })
		}
		before = before[:start]
	}
	return []*node{head}
}

// lastName returns the entry that ends latest in a name, and where it starts. A
// short run of kana, or a mere part, counts only at the very end.
func (s *space) lastName(name string) (n *node, start int) {
	const shortestKana = 3
	for end := len(name); end > 0; {
		for start := range name[:end] {
			part := name[start:end]
			kana := !strings.ContainsFunc(part, func(r rune) bool { return unicode.Is(unicode.Han, r) })
			if n := s.byKey[part]; n != nil && isJapanese(part) &&
				(end == len(name) && (start == 0 || !n.is("part") || strings.HasSuffix(name[:start], "の")) ||
					!n.is("part") && (!kana || start == 0 || utf8.RuneCountInString(part) >= shortestKana)) {
				return n, start
			}
		}
		_, size := utf8.DecodeLastRuneInString(name[:end])
		end -= size
	}
	return nil, 0
}
