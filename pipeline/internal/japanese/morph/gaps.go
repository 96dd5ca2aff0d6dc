package morph

import "github.com/recipeflow/recipeflow/pipeline/internal/learn"

// window is how many characters on each side of a gap its features see.
const window = 3

// gaps is a text, ready for the features of each gap between two characters.
type gaps struct {
	chars, scripts []learn.Atom   // with a window of padding at each end
	words          [][]learn.Atom // what the dictionary says of each gap
}

// Where a word of the dictionary lies, seen from a gap.
const (
	toTheLeft learn.Atom = iota + 1
	toTheRight
	around
)

func newGaps(text []rune, d *dictionary) *gaps {
	g := &gaps{
		chars: make([]learn.Atom, len(text)+2*window), scripts: make([]learn.Atom, len(text)+2*window),
		words: make([][]learn.Atom, len(text)),
	}
	for i, r := range text {
		g.chars[window+i], g.scripts[window+i] = learn.Atom(abstract(r)), learn.Atom(ScriptOf(r))
	}
	for start := range text {
		var hash learn.Atom
		for end := start + 1; end <= min(start+longestWord, len(text)); end++ {
			hash = extend(hash, rune(g.chars[window+end-1]))
			if classes := d.find(hash); classes != 0 {
				g.note(start, end, classes)
			}
		}
	}
	return g
}

// note tells the gaps in and beside a word of its length, and of what it may be.
func (g *gaps) note(start, end int, classes Classes) {
	const longest = 5
	size := learn.Atom(min(end-start, longest)).And(g.scripts[window+start])
	tell := func(gap int, place learn.Atom) {
		g.words[gap] = append(g.words[gap], place.And(size), place.And(size).And(learn.Atom(classes)))
	}
	if start > 0 {
		tell(start-1, toTheRight)
	}
	for gap := start; gap < end-1; gap++ {
		tell(gap, around.And(learn.Flag(gap == end-2)))
	}
	tell(end-1, toTheLeft)
}

// features are those of Table 4 in Maeta et al. (2015), for the gap after character i.
func (g *gaps) features(f *learn.Features, i int) {
	f.Reset(0)
	f.Add()
	chars, scripts := g.chars[i+1:][:2*window], g.scripts[i+1:][:2*window]
	for n := 1; n <= window; n++ {
		for start := 0; start+n <= 2*window; start++ {
			f.Add(chars[start : start+n]...)
			f.Add(scripts[start : start+n]...)
		}
	}
	f.Add(chars[window-1], scripts[window])
	f.Add(scripts[window-1], chars[window])
	f.Add(scripts[window-1], chars[window], chars[window+1])
	f.AddEach(0, g.words[i])
}
