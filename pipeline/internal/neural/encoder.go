package neural

import (
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/neural/vector"
)

// encoder gives each word a vector that reflects its context. It does not see
// case, so a recipe reads the same in capitals.
type encoder struct {
	rows       map[string]int // words, beginnings ("abc ") and endings (" xyz"); row 0 is for the unknown
	embeddings vector.Matrix
	opens      vector.Matrix
	widen      linear
	context    context
}

type wordInput struct{ whole, beginning, ending, opens int }

// opens returns 2 if b is in a later step than a, 1 if in a later sentence, else 0.
func opens(a, b *doc.Word) int {
	switch {
	case a == nil || a.Step != b.Step:
		return 2
	case a.Sentence != b.Sentence:
		return 1
	}
	return 0
}

func normal(r rune) rune {
	switch {
	case '0' <= r && r <= '9':
		return '0'
	case r == '’':
		return '\''
	}
	return unicode.ToLower(r)
}

func (e *encoder) input(words []doc.Word) []wordInput {
	const affix = 3
	input := make([]wordInput, len(words))
	var before *doc.Word
	for i := range words {
		word := strings.Map(normal, words[i].Text)
		whole, known := e.rows[word]
		if !known {
			whole = e.rows[word[strings.LastIndexByte(word, '-')+1:]]
		}
		letters := []rune(word)
		beginning, ending := letters[:min(affix, len(letters))], letters[max(len(letters)-affix, 0):]
		input[i] = wordInput{whole, e.rows[string(beginning)+" "], e.rows[" "+string(ending)], opens(before, &words[i])}
		before = &words[i]
	}
	return input
}

// encode returns a row for each word, which the caller must not change.
func (e *encoder) encode(w *workspace, words []doc.Word) vector.Matrix {
	input := e.input(words)
	if slices.Equal(input, w.input) {
		return w.encoded
	}
	x := w.matrix(len(words), e.embeddings.Width)
	for i, word := range input {
		copy(x.Row(i), e.opens.Row(word.opens))
		for _, row := range [...]int{word.whole, word.beginning, word.ending} {
			vector.Add(x.Row(i), e.embeddings.Row(row))
		}
	}
	x = e.widen.apply(w, x)
	e.context.addTo(w, x)
	w.input, w.encoded = input, vector.Matrix{Width: x.Width, Data: append(w.encoded.Data[:0], x.Data...)}
	return w.encoded
}
