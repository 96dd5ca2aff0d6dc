package findings

import "strings"

type reasons []struct{ Text string }

func (r reasons) String() string {
	var texts []string
	for _, reason := range r {
		texts = append(texts, reason.Text)
	}
	return strings.Join(texts, "; ")
}

type neighbors struct {
	ID, Name string
	Similar  []struct {
		Recipe     recipe
		Similarity float64
		Reasons    reasons
	}
}

// Similar takes $id, $aspect and $first.
var Similar = view(`query ($id: ID!, $aspect: Aspect!, $first: Int!) { recipe(id: $id) {
	id name similar(aspect: $aspect, first: $first) { recipe { id name url } similarity reasons { text aspect weight } }
} }`, func(p *page, r *neighbors) {
	if len(r.Similar) == 0 {
		p.line("No recipe found that is like %s.", recipe{r.ID, r.Name})
		return
	}
	p.line("Like %s:", recipe{r.ID, r.Name})
	for _, n := range r.Similar {
		p.line("\n%.2f  %s\n      %s", n.Similarity, n.Recipe, n.Reasons)
	}
})
