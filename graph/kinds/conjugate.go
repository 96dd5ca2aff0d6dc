package kinds

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// stem is the part of a Japanese action's name that does not inflect.
type stem struct {
	endings []string
	node    *node
}

// endings gives, for the last kana of a verb's dictionary form, what may stand in its place.
var endings = map[string][]string{
	"う": {"う", "わ", "い", "え", "っ"}, "く": {"く", "か", "き", "け", "い"}, "ぐ": {"ぐ", "が", "ぎ", "げ", "い"},
	"す": {"す", "さ", "し", "せ"}, "つ": {"つ", "た", "ち", "て", "っ"}, "ぶ": {"ぶ", "ば", "び", "べ", "ん"},
	"む": {"む", "ま", "み", "め", "ん"}, "る": {"る", "ら", "り", "れ", "っ", ""},
}

// suru holds the forms of する, which makes a verb of a noun.
var suru = []string{"する", "すれ", "し", "さ", "せ"}

// addStem lets a Japanese name be found in any conjugation.
func (s *space) addStem(name string, n *node) {
	_, size := utf8.DecodeLastRuneInString(name)
	root, forms := name[:len(name)-size], endings[name[len(name)-size:]]
	noun, light := strings.CutSuffix(name, "する")
	if light {
		s.stems[noun] = append(s.stems[noun], stem{suru, n})
	}
	if forms != nil && (!light || noun != "") {
		s.stems[root] = append(s.stems[root], stem{forms, n})
	}
	// A verbal noun may end as a verb does: ミックス.
	for _, particle := range []string{"", "に", "を"} {
		s.stems[name+particle] = append(s.stems[name+particle], stem{suru, n})
	}
}

// conjugated returns the action that a key is a form of, and whether the key is a bare stem.
func (s *space) conjugated(key string) (n *node, bare bool) {
	if utf8.RuneCountInString(key) > longestJapanese {
		return nil, false
	}
	for cut := len(key); cut >= 0; cut-- {
		for _, candidate := range s.stems[key[:cut]] {
			for _, ending := range candidate.endings {
				if rest, ok := strings.CutPrefix(key[cut:], ending); ok && isAuxiliary(rest) && (ending != "" || endsAsVerb(key[:cut])) {
					return candidate.node, false
				}
			}
		}
	}
	// The corpus labels a verb without its ending.
	if candidates := s.stems[key]; len(candidates) > 0 && !strings.HasSuffix(key, "に") && !strings.HasSuffix(key, "を") {
		return candidates[0].node, true
	}
	return nil, false
}

// endsAsVerb reports whether a stem can take an auxiliary with no ending between, as 混ぜ and 煮 can.
func endsAsVerb(stem string) bool {
	last, _ := utf8.DecodeLastRuneInString(stem)
	return strings.ContainsRune("えけげせぜてでねへべめれいきぎしじちにびみり煮見", last)
}

func isAuxiliary(text string) bool {
	return text == "" || slices.ContainsFunc(japaneseWords()["auxiliaries"], func(word string) bool {
		rest, ok := strings.CutPrefix(text, word)
		return ok && isAuxiliary(rest)
	})
}

// compoundVerb returns the known verbs that an unknown one is made of: 切り and 混ぜる of 切り混ぜる.
func (s *space) compoundVerb(letters []rune) (heads []*node) {
	known := func(part []rune) *node {
		n, bare := s.conjugated(string(part))
		if exact := s.byKey[string(part)]; exact != nil {
			n, bare = exact, false
		}
		if bare || len(part) < 2 && part[0] != '煮' || n == nil || n.is(lightVerbs) {
			return nil
		}
		return n
	}
	for cut := 1; cut < len(letters); cut++ {
		first, second := known(letters[:cut]), known(letters[cut:])
		switch {
		case first != nil && second != nil:
			return slices.Compact([]*node{first, second})
		case heads != nil:
		// A short run of kana is too often a part of some other word.
		case first != nil && letters[0] > 'ゖ':
			heads = []*node{first}
		case second != nil && (letters[cut] > 'ゖ' || len(letters)-cut > 3):
			heads = []*node{second}
		}
	}
	return heads
}
