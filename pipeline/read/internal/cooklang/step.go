package cooklang

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
)

// token is a stretch of plain text, or an ingredient, a piece of cookware or a timer.
type token struct {
	kind           graph.ConceptType // empty for plain text
	text           string            // the text or the name
	quantity, unit string
	note           string
	modifiers      string
}

var markKinds = map[byte]graph.ConceptType{'@': graph.Food, '#': graph.Tool, '~': graph.Duration}

func tokens(step string) []token {
	var all []token
	var plain strings.Builder
	flush := func() {
		if plain.Len() > 0 {
			all = append(all, token{text: plain.String()})
			plain.Reset()
		}
	}
	for i := 0; i < len(step); i++ {
		if step[i] == '\\' && i+1 < len(step) && strings.IndexByte(`@#~\`, step[i+1]) >= 0 {
			i++
		} else if kind := markKinds[step[i]]; kind != "" {
			if marked, length := readMark(kind, step[i+1:]); length > 0 {
				flush()
				all = append(all, marked)
				i += length
				continue
			}
		}
		plain.WriteByte(step[i])
	}
	flush()
	return all
}

// longestMark bounds the look ahead for a brace.
const longestMark = 400

// readMark reads what follows a mark's sign. A length of 0 means that the sign is plain text.
func readMark(kind graph.ConceptType, text string) (marked token, length int) {
	text = text[:min(len(text), longestMark)]
	rest := text
	if kind != graph.Duration {
		rest = strings.TrimLeft(text, "@&?+-")
	}
	marked = token{kind: kind, modifiers: text[:len(text)-len(rest)]}
	if rest == "" || rest[0] == ' ' {
		return token{}, 0
	}
	name, inside, opened := strings.Cut(rest, "{")
	amount, after, closed := strings.Cut(inside, "}")
	if opened && closed && !strings.ContainsAny(name, "@#~") && (name != "" || kind == graph.Duration) {
		quantity, unit, _ := strings.Cut(amount, "%")
		marked.quantity, marked.unit = strings.Trim(quantity, " =*"), strings.TrimSpace(unit)
	} else {
		end := strings.IndexFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) || r == '~' })
		if end < 0 {
			end = len(rest)
		}
		if name, after = rest[:end], rest[end:]; name == "" {
			return token{}, 0
		}
	}
	if note, beyond, found := strings.Cut(after, ")"); found && strings.HasPrefix(note, "(") && kind == graph.Food {
		marked.note, after = strings.TrimSpace(note[1:]), beyond
	}
	if strings.HasPrefix(name, "./") || strings.HasPrefix(name, "../") { // another recipe
		name = name[strings.LastIndex(name, "/")+1:]
	}
	marked.text = strings.TrimSpace(name)
	return marked, len(text) - len(after)
}

// timeSigns are a timer's units that would be no times in a sentence.
var timeSigns = map[string]string{"s": "sec", "m": "min", "d": "days"}

// words returns what a cook reads in the token's place.
func (t *token) words() string {
	if t.kind == graph.Duration && t.quantity != "" {
		return strings.TrimSpace(t.quantity + " " + cmp.Or(timeSigns[t.unit], t.unit))
	}
	if _, alias, found := strings.Cut(t.text, "|"); found && t.kind != "" {
		return alias
	}
	return t.text
}
