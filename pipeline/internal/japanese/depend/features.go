package depend

import (
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/morph"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// word is what features see of a word.
type word struct {
	text, class learn.Atom
	clings      bool       // it is a function word, which heads nothing
	tail        learn.Atom // the last two function words that follow it
	// How many of each come before it.
	verbs, commas, phrases int
}

type sentence struct {
	words []word // with a margin at each end
	size  int
}

const margin = 3

func (s *sentence) at(i int) *word { return &s.words[margin+i] }

func newSentence(words []morph.Word) *sentence {
	s := &sentence{words: make([]word, len(words)+2*margin), size: len(words)}
	var verbs, commas, phrases, content int
	var last learn.Atom
	for i, w := range words {
		folded := morph.Fold(w.Text)
		clings := w.Class == morph.Particle || w.Class == morph.Auxiliary || w.Class == morph.Ending || folded == "、" || folded == "。"
		*s.at(i) = word{text: learn.Text(folded), class: learn.Atom(w.Class) + 1, clings: clings, verbs: verbs, commas: commas, phrases: phrases}
		if clings {
			phrases += int(learn.Flag(last == 0))
			s.at(content).tail, last = last.And(s.at(i).text), s.at(i).text
		} else {
			content, last = i, 0
		}
		verbs += int(learn.Flag(w.Class == morph.Verb))
		commas += int(learn.Flag(folded == "、"))
	}
	return s
}

// features are F1 to F7 of Mori et al. (2012), conjoined so that a linear
// model can use them, and what lies between the two words.
func (s *sentence) features(f *learn.Features, dependent, head int) {
	u := s.at(dependent)
	if head == Root {
		f.Reset(2)
		f.Add(u.class, learn.Bucket(s.at(s.size-1).phrases-u.phrases))
		f.Add(u.tail)
		f.Add(u.class, s.at(dependent-1).text)
		return
	}
	v := s.at(head)
	distance, phrases := learn.Bucket(head-dependent), learn.Bucket(v.phrases-u.phrases)
	verbs, commas := learn.Bucket(v.verbs-u.verbs), learn.Bucket(v.commas-u.commas)
	f.Reset(learn.Flag(head > dependent))
	f.Add(u.class, v.class, distance)
	f.Add(u.class, v.class, phrases)
	f.Add(u.text, phrases)
	f.Add(u.text, v.class)
	f.Add(u.class, v.text)
	f.Add(u.text, v.text)
	f.Add(u.tail, v.class, phrases)
	f.Add(u.tail, v.class, verbs)
	f.Add(u.tail, commas, verbs)
	f.Add(u.tail, v.tail)
	f.Add(u.tail, v.text)
	f.Add(u.class, v.class, v.tail)
	for _, offset := range []int{-3, -2, -1, 1, 2, 3} {
		f.Add(s.at(dependent+offset).class, u.class, v.class, learn.Flag(v.phrases == u.phrases))
		f.Add(s.at(head+offset).class, u.class, v.class)
		f.Add(s.at(dependent+offset).text, v.class, verbs)
		f.Add(s.at(head+offset).text, v.class, learn.Flag(u.clings))
	}
	f.Add(s.at(dependent+1).text, s.at(head+1).text)
	f.Add(s.at(dependent+1).text, v.class, s.at(head+1).class)
	f.Add(s.at(dependent+1).text, v.class, s.at(head-1).text)
}
