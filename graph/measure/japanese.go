package measure

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/recipeflow/recipeflow/graph"
)

const (
	japaneseNumber = `(?:\d+と\d+/\d+|\d+/\d+|\d+(?:\.\d+)?|[一二三四五六七八九十百]+|数|ひと|半)`
	japaneseUnit   = `(時間|分|秒|日|晩|週間|[かヶカヵケ]月)`
	japaneseTo     = `(?:[~〜-]|から)`
)

var (
	// In "2、3分" a comma joins a range. 1/2分 is no time, and nor are 2人分, 8分目 and 十分に.
	japaneseTime = regexp.MustCompile(`(?:(` + japaneseNumber + `|\d)(?:` + japaneseTo + `|[、,]))?(` + japaneseNumber + `)` + japaneseUnit + `(半|間)?([目通立割]|に|な)?`)
	japaneseHeat = regexp.MustCompile(`(?:(\d+)(?:℃|°[cCfF]|℉|度)?` + japaneseTo + `)?(\d+)(℃|°[cCfF]|℉|度)`)
	englishWords = regexp.MustCompile(`[a-z]{3} [a-z0-9]|[0-9] [a-z]{3}`)
	japaneseLink = regexp.MustCompile(`^` + japaneseTo + `$`)

	japaneseSeconds = map[string]float64{"秒": 1, "分": 60, "時間": 3600, "晩": 8 * 3600, "日": 86400, "週間": 7 * 86400}
)

// isJapanese reports whether a text is written in Japanese. A stray
// 醤油 in an English step leaves it English.
func isJapanese(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return r > unicode.MaxLatin1 && (unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han) || '０' <= r && r <= '９')
	}) && !englishWords.MatchString(text)
}

// narrow keeps each code point in its place.
func narrow(text string) string {
	return strings.Map(func(r rune) rune {
		if p := width.LookupRune(r); p.Kind() == width.EastAsianFullwidth {
			return p.Narrow()
		}
		return r
	}, text)
}

func japaneseValue(text string) float64 {
	if whole, part, ok := strings.Cut(text, "と"); ok && part != "" {
		return japaneseValue(whole) + japaneseValue(part)
	}
	if above, below, ok := strings.Cut(text, "/"); ok {
		return japaneseValue(above) / max(japaneseValue(below), 1)
	}
	if value, err := strconv.ParseFloat(text, 64); err == nil {
		return min(value, 1e9)
	}
	if value, ok := map[string]float64{"ひと": 1, "半": 0.5, "数": 3}[text]; ok {
		return value
	}
	var sum, digit float64
	for _, r := range text {
		if scale := map[rune]float64{'十': 10, '百': 100}[r]; scale > 0 {
			sum, digit = sum+max(digit, 1)*scale, 0
		} else {
			digit = float64(slices.Index([]rune("〇一二三四五六七八九"), r))
		}
	}
	return sum + digit
}

// japaneseMatches calls read with the groups of each match, and keeps those that it accepts.
func japaneseMatches(pattern *regexp.Regexp, text string, read func(groups []string) (graph.Range, bool)) (found []Found) {
	counted, points := 0, 0
	for _, at := range pattern.FindAllStringIndex(text, -1) {
		start := points + utf8.RuneCountInString(text[counted:at[0]])
		counted, points = at[1], start+utf8.RuneCountInString(text[at[0]:at[1]])
		if value, ok := read(pattern.FindStringSubmatch(text[at[0]:at[1]])); ok {
			found = append(found, Found{start, points, value})
		}
	}
	return found
}

func between(low, high string, scale float64) graph.Range {
	to := japaneseValue(high)
	if low == "" {
		return graph.Range{Min: to * scale, Max: to * scale}
	}
	return graph.Range{Min: min(japaneseValue(low), to) * scale, Max: max(japaneseValue(low), to) * scale}
}

func japaneseDurations(text string) (found []Found) {
	const month = 30 * 86400
	text = narrow(text)
	letters := []rune(text)
	for _, next := range japaneseMatches(japaneseTime, text, func(groups []string) (graph.Range, bool) {
		unit, known := japaneseSeconds[groups[3]]
		if !known {
			unit = month
		}
		value := between(groups[1], groups[2], unit)
		if groups[4] == "半" {
			value.Min, value.Max = value.Min+unit/2, value.Max+unit/2
		}
		return value, groups[5] == "" && groups[2]+groups[3] != "半分"
	}) {
		if len(found) == 0 {
			found = append(found, next)
			continue
		}
		switch last := &found[len(found)-1]; {
		case last.End == next.Start && next.Range.Max < last.Range.Min: // 1時間30分
			last.End, last.Range = next.End, graph.Range{Min: last.Range.Min + next.Range.Min, Max: last.Range.Max + next.Range.Max}
		case japaneseLink.MatchString(string(letters[last.End:next.Start])) && next.Range.Max >= last.Range.Max: // 30分~1時間
			last.End, last.Range.Max = next.End, next.Range.Max
		default:
			found = append(found, next)
		}
	}
	return found
}

func japaneseTemperatures(text string) []Found {
	const fewestDegrees = 10 // below this, 度 counts times
	return japaneseMatches(japaneseHeat, narrow(text), func(groups []string) (graph.Range, bool) {
		value := between(groups[1], groups[2], 1)
		if strings.ContainsAny(groups[3], "fF℉") {
			celsius := func(degrees float64) float64 { return (degrees - 32) * 5 / 9 }
			value = graph.Range{Min: celsius(value.Min), Max: celsius(value.Max)}
		}
		return value, groups[3] != "度" || value.Max >= fewestDegrees
	})
}
