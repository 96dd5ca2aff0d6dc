package align

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
)

// action is what the aligner knows of one step.
type action struct {
	*outline.Step
	kinds            bag // its name and kinds
	foods, tools     bag // its arguments, with their kinds
	words            bag // of its clause
	fresh, all       bag // the staples that join at it, and that flow into it
	ahead            outline.Techniques
	place            float64 // in the text, from 0 to 1
	sources, targets []int   // the actions next to it in the flow
	repeats          bool    // an earlier action has its name
}

// actionsOf returns a recipe's steps in the order of the text.
func actionsOf(r *graph.Recipe, o *outline.Outline) []action {
	order := make([]int, len(o.Steps))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(x, y int) int {
		a, b := o.Steps[x].Span, o.Steps[y].Span
		return cmp.Or(cmp.Compare(a.Part, b.Part), a.Index-b.Index, a.Start-b.Start)
	})
	actions, places, listed := make([]action, len(order)), make([]int, len(order)), 0
	for place, step := range order {
		if places[step] = place; o.Steps[step].Span.Part == graph.PartIngredient {
			listed++
		}
	}
	seen := map[string]bool{}
	for place, step := range order {
		a, s := &actions[place], &o.Steps[step]
		a.Step, a.repeats, seen[s.Name] = s, seen[s.Name], true
		a.place = max(0, (float64(place-listed)+0.5)/float64(max(1, len(order)-listed)))
		a.kinds, a.fresh, a.all = bag{}, staples(o, s.Fresh), staples(o, s.Foods)
		for _, name := range append([]string{s.Name}, s.Kinds...) {
			a.kinds = append(a.kinds, item{name, 1})
		}
		a.kinds, a.foods, a.tools = a.kinds.unit(), arguments(&r.Graph, s.Index, graph.Food), arguments(&r.Graph, s.Index, graph.Tool)
		for earlier := range s.Last.All() {
			a.sources = append(a.sources, places[earlier])
			actions[places[earlier]].targets = append(actions[places[earlier]].targets, place)
		}
		for earlier := range s.Before.All() {
			actions[places[earlier]].ahead |= s.Technique.Bit
		}
	}
	addClauses(r, actions)
	return actions
}

func staples(o *outline.Outline, foods outline.Set) (b bag) {
	for food := range foods.All() {
		b = append(b, item{o.Foods[food].Staple, 1})
	}
	return b.unit()
}

// arguments returns the concepts of a type that have an arc to an action, the rarer kinds counting more.
func arguments(f *graph.Flow, action int, of graph.ConceptType) (b bag) {
	family := profile.HasKind
	if of == graph.Tool {
		family = profile.Uses
	}
	for _, arc := range f.Arcs {
		if c := &f.Concepts[arc.Source]; arc.Target == action && c.Type == of {
			b = append(b, item{outline.NameOf(c), 2}, item{c.Term, 2})
			for _, kind := range c.Kinds {
				b = append(b, item{kind, min(2, float64(profile.Feature{Family: family, A: kind}.Key().Rarity()))})
			}
		}
	}
	return b.unit()
}

// addClauses gives each action the words from it to the next action or the end
// of its sentence, and those that open the sentence if it is the first there.
// They mend what the graph has missed. A word that many clauses have counts less.
func addClauses(r *graph.Recipe, actions []action) {
	const stemLength, farthest = 5, 200
	counts := map[string]float64{}
	for i := range actions {
		span := actions[i].Span
		text, _ := r.Line(span)
		line := []rune(text)
		start, end := span.Start, span.End
		for start > max(0, span.Start-farthest) && !endsSentence(line, start-1) {
			start--
		}
		for end < min(len(line), span.End+farthest) && !endsSentence(line, end) {
			end++
		}
		for _, other := range actions {
			switch s := other.Span; {
			case s.Part != span.Part || s.Index != span.Index:
			case s.Start >= span.End:
				end = min(end, s.Start)
			case start <= s.Start && s.Start < span.Start:
				start = span.Start
			}
		}
		clause := strings.ToLower(string(line[start:span.Start]) + " " + string(line[span.End:end]))
		for word := range strings.FieldsFuncSeq(clause, func(c rune) bool { return !unicode.IsLetter(c) && !unicode.IsDigit(c) }) {
			word = strings.TrimSuffix(word, "s")
			actions[i].words = append(actions[i].words, item{word[:min(stemLength, len(word))], 1})
		}
		actions[i].words = actions[i].words.unit()
		for _, word := range actions[i].words {
			counts[word.name]++
		}
	}
	for i := range actions {
		for w, word := range actions[i].words {
			actions[i].words[w].value = float64(min(len(word.name), stemLength-1)) / math.Sqrt(counts[word.name])
		}
		actions[i].words = actions[i].words.unit()
	}
}

func endsSentence(line []rune, at int) bool {
	return unicode.Is(unicode.Sentence_Terminal, line[at]) && (at+1 == len(line) || !unicode.IsDigit(line[at+1]))
}
