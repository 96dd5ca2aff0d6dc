package cook

import (
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

// onlyDates reports whether a verb of heating only speaks of a time or a case: 焼く30分前に, 加熱後, 茹で時間, 茹でる場合は.
func (r *reader) onlyDates(c *clause) bool {
	verb := &r.concepts[c.verb]
	if c.verb != c.at || !verb.Is("heat") {
		return false
	}
	same := func(other mention) bool {
		done := &r.concepts[other.index]
		return done.Performed() && other.describes == none && (done.Term == verb.Term || done.Is(verb.Term))
	}
	switch after := strings.Join(r.mentions[c.at].after, ""); {
	case len(c.members) <= 1 && hasCue("supposing", after) || verb.Is("boil") && strings.HasPrefix(strings.TrimPrefix(after, "で")+r.textAfter(c.at), "時間"):
		return true
	case strings.HasPrefix(after, "後") && len(c.members) == 0:
		return len(r.inHand) > 0 && r.inHand[0].now().last != none && r.concepts[r.inHand[0].now().last].Is(verb.Term)
	case len(r.mentions[c.at].after) <= 3 && strings.Contains(after+r.timeAfter(c.at), "前"):
		return r.nextCommand(c) != none && slices.ContainsFunc(r.ahead(c)[1:], same)
	}
	return false
}

func (r *reader) timeAfter(i int) string {
	if next := r.next(i); next != nil && next.Type == graph.Duration && len(r.mentions[i].after) <= 1 {
		return next.Text
	}
	return ""
}

// makesObject reports whether a verb makes the object of the next one: パン粉とチーズを合わせたものをふる.
func (r *reader) makesObject(i int) bool {
	after := strings.Join(r.mentions[i].after, "")
	return r.concepts[i].Type == graph.Action && r.mentions[i].before != "" && strings.HasSuffix(r.mentions[i].before, "を") &&
		(strings.Contains(after, "たものを") || strings.Contains(after, "だものを") || strings.Contains(after, "た物を"))
}

// makeObject reads such a clause. The food in hand stays there, and what is made goes to the next command.
func (r *reader) makeObject(c *clause, next *clause) {
	inputs, vessel := r.gather(c)
	next.brought = append(next.brought, r.act(c, inputs, vessel)...)
}
