package outline

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

var (
	rule      = regexp.MustCompile(`^(?:[-=_*~#] ?){3,}$|^MMMMM$`)
	decorated = regexp.MustCompile(`^(?:(?:MMMMM)?[-=*~_#]{2,} ?([^*=~]+?) ?[-=*~_#]{2,}:?|# (\pL.*)|#+ ?(\pL[^#]*)|[【＜〈《]([^】＞〉》]*\pL[^】＞〉》]*)[】＞〉》])$`)
)

// FromText returns the blocks of plain text: a line each, but for lines that were wrapped.
func FromText(text string) []Block {
	var blocks []Block
	var previous string // the line before, if a block is still open
	indent := 0         // of that block
	for raw := range strings.Lines(text) {
		raw = tidy.PlainSpaces(raw)
		text := tidy.Line(tidy.WithoutPlaceholders(raw))
		if strings.HasPrefix(strings.TrimLeft(raw, " \t"), "o\t") { // a word processor's bullet
			text = "•" + text[1:]
		}
		last := len(blocks) - 1
		if text == "" || rule.MatchString(text) {
			if previous != "" {
				blocks[last].Apart = true
			}
			if text != "" && previous != "" && blocks[last].Kind == Paragraph && len(previous) <= len(text)+4 {
				blocks[last].Bold = true // underlined
			} else if text != "" {
				blocks = append(blocks, Block{Kind: Rule})
			}
			previous = ""
			continue
		}
		depth := len(raw) - len(strings.TrimLeft(raw, " \t"))
		parts := Typed(text)
		if len(parts) == 0 || loneNumber.MatchString(text) {
			parts = []Block{{Kind: Item, Numbered: true}} // "Step 1", with its text below
		}
		if previous != "" && len(blocks[last].Text) < longestMerge && continues(&blocks[last], previous, &parts[0], depth > indent) {
			blocks[last].Text = tidy.Join(blocks[last].Text, text)
		} else {
			blocks, indent = append(blocks, parts...), depth
		}
		previous = text
	}
	return blocks
}

// Typed returns the blocks of a line whose bullet, numbers or emphasis were typed as text.
func Typed(text string) []Block {
	if match := decorated.FindStringSubmatch(text); match != nil {
		return []Block{{Text: strings.Join(match[1:], ""), Bold: true}}
	}
	var blocks []Block
	for _, part := range tidy.SplitNumbered(text) {
		block := Block{}
		var bulleted bool
		block.Text, bulleted = tidy.CutBullet(part)
		if !isRange.MatchString(block.Text) {
			block.Text, block.Numbered = tidy.CutNumber(block.Text)
		}
		if match := bareNumber.FindStringSubmatch(block.Text); match != nil && HasCommand(match[1:]) && (tidy.EndsSentence(block.Text) || len(block.Text) > 80 || match[2] != "") {
			block.Text, block.Numbered = match[1]+match[2], true
		}
		if isMarked := bulleted && part[0] > unicode.MaxASCII; isMarked && isHeadingOfSection(block.Text) {
			block.Bold = true // "■材料"
		} else if bulleted || block.Numbered {
			block.Kind = Item
		}
		if block.Text != "" {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// bareNumber matches "2 Stir well.", and "2 Bay leaves" too.
var bareNumber = regexp.MustCompile(`^(?:\d{1,2} ?(\p{Lu}.*)|[0-9０-９]{1,2} ([\p{Han}\p{Hiragana}\p{Katakana}].*))`)

var loneNumber = regexp.MustCompile(`^[0-9０-９]{1,2}$`)

func isHeadingOfSection(text string) bool {
	l := line{Block: Block{Text: text}, words: cue.Words(text)}
	_, exact := l.labelled()
	return exact && !tidy.EndsSentence(text)
}

// isRange matches an amount such as "2 - 3 carrots", which is no step number.
var isRange = regexp.MustCompile(`^\d+ ?[-–] ?\d`)

func continues(open *Block, previous string, next *Block, indented bool) bool {
	if next.Kind != Paragraph || next.Bold {
		return false
	}
	if open.Text == "" {
		// A number on a line of its own is an amount, unless a step follows.
		if after := (line{Block: *next, words: cue.Words(next.Text)}); loneNumber.MatchString(previous) && !after.stepLike() && !tidy.Wrapped(next.Text, "") {
			*open = Block{Text: previous}
		}
		return true
	}
	const opening = 250 // bytes, which say enough of a block that grows line by line
	before, after := line{Block: *open, words: cue.Words(open.Text[:min(len(open.Text), opening)])}, line{Block: *next, words: cue.Words(next.Text)}
	if _, exact := after.labelled(); exact && !tidy.EndsSentence(next.Text) {
		return false
	}
	// Japanese steps refer to each other by number, so a line that has none must not count.
	if open.Kind == Item && indented || open.Numbered && tidy.Unspaced(next.Text) && !after.measured() && !after.naming() {
		return true
	}
	if before.measured() {
		return strings.HasSuffix(previous, ",") && !after.measured()
	}
	return tidy.Wrapped(previous, next.Text) && (!after.measured() || before.commands()) && (!after.commands() || endsOpen(previous) || tidy.EndsSentence(next.Text))
}

// endsOpen reports whether a line cannot end a step that was typed without full stops.
func endsOpen(text string) bool {
	words := cue.Words(text)
	return strings.HasSuffix(text, ",") || strings.Contains(text, ". ") ||
		len(words) > 0 && (cue.Openers.Has(words[len(words)-1]) || words[len(words)-1] == "the")
}

// Separate reports whether the lines of a paragraph are each a thing of its own.
func Separate(lines []string) bool {
	short := 0
	for _, text := range lines {
		blocks := Typed(text)
		if len(blocks) != 1 || blocks[0].Kind == Item {
			return true
		}
		for _, l := range analyse(blocks) {
			if l.exact && !tidy.EndsSentence(l.Text) {
				return true
			}
			if l.measured() && !tidy.EndsSentence(l.Text) || l.brief() || l.fact() || l.commands() && tidy.Unspaced(l.Text) {
				short++
			}
		}
	}
	return short*2 > len(lines)
}
