package align

import "math"

// contextClues says how well a pair fits what the round before believed, in both directions.
func (p *Problem) contextClues(i, j int, forth, back beliefs, clues []clue) []clue {
	a, b := p.a.actions, p.b.actions
	both := func(i, j int) float64 { return (forth.at(i, j) + back.at(j, i)) / 2 }
	best := func(as, bs []int) (most float64) {
		for _, i := range as {
			for _, j := range bs {
				most = max(most, both(i, j))
			}
		}
		return most
	}
	rival := 0.0
	for other := range a {
		if other != i {
			rival = max(rival, forth[other][j]*back[j][other])
		}
	}
	return append(clues,
		clue{"chosen back", back[j][i]},
		clue{"not ruled out back", math.Log(back[j][i]+0.01) / 3},
		clue{"chosen by both", forth[i][j] * back[j][i]},
		clue{"chooses none", back[j][len(a)]},
		clue{"taken by a rival", rival},
		clue{"previous pair", both(i-1, j-1)},
		clue{"next pair", both(i+1, j+1)},
		clue{"earlier pairs", best([]int{i - 1, i - 2, i - 3}, []int{j - 1, j - 2, j - 3})},
		clue{"later pairs", best([]int{i + 1, i + 2, i + 3}, []int{j + 1, j + 2, j + 3})},
		clue{"crossed pairs", max(both(i-1, j+1), both(i+1, j-1))},
		clue{"shared with a neighbour", max(forth.at(i-1, j), forth.at(i+1, j))},
		clue{"sentences' pairs", best(sentenceOf(a, i), sentenceOf(b, j))},
		clue{"pairs in order", forth.inOrder(i, j)},
		clue{"sources", best(a[i].sources, b[j].sources)},
		clue{"targets", best(a[i].targets, b[j].targets)},
	)
}

// inOrder is the share of the pairs of nearby actions that would not cross this one.
func (b beliefs) inOrder(i, j int) float64 {
	const reach = 3
	kept, all := 0.25, 0.5
	for other := max(0, i-reach); other < min(len(b), i+reach+1); other++ {
		for k, chance := range b[other][:len(b[other])-1] {
			if other != i {
				kept, all = kept+chance*yes((other-i)*(k-j) >= 0), all+chance
			}
		}
	}
	return 2 * kept / all
}

// sentenceOf returns the places of the actions near one in its sentence, with its own.
func sentenceOf(actions []action, i int) (places []int) {
	const reach = 3
	first := i
	for first > max(0, i-reach) && !actions[first].opens {
		first--
	}
	for k := first; k < min(len(actions), i+reach+1) && (k <= i || !actions[k].opens); k++ {
		places = append(places, k)
	}
	return places
}
