package neural

import "slices"

// These features are those of training/flowtrain/pairs.py.

// Any two concepts of a sentence, or this near, may be joined. Otherwise only
// things and actions may, forwards. The window keeps the cost linear.
const near, behind, ahead = 4, 32, 112

const typeCount = 10

var (
	distances           = [...]int{1, 2, 3, 4, 5, 6, 8, 11, 15, 20, 28, 40}
	pairFeatureSizes    = [...]int{2 * len(distances), 2 * 6 * 3, 2 * 7 * 2, 2 * typeCount * typeCount, 4 * 2 * 2, 7 * 2 * 2, 8}
	conceptFeatureSizes = [...]int{typeCount, 3, 4, 3}
)

// pair is a possible arc.
type pair struct {
	tail, head int
	features   [len(pairFeatureSizes)]uint8
	// choice is the probability of this head if the tail had but one, and arc
	// the probability of this arc whatever other heads the tail has.
	choice, arc float32
}

func (m *mention) features() [len(conceptFeatureSizes)]uint8 {
	return [...]uint8{uint8(m.kind), uint8(m.opens), uint8(flag(m.previous >= 0)*2 + flag(m.recurs)), uint8(min(m.words-1, 2))}
}

// echoes records which clauses, or which sentences, repeat words of a head.
type echoes struct {
	group func(*mention) int
	// ofHead holds for each group the last head, plus one, that it mentions.
	// ofGroup holds the last head's group with which it shares a food or tool.
	ofHead, ofGroup []int
}

func newEchoes(mentions []mention, group func(*mention) int) echoes {
	groups := group(&mentions[len(mentions)-1]) + 1
	return echoes{group, make([]int, groups), make([]int, groups)}
}

// moveTo must be called for each head in turn.
func (e *echoes) moveTo(mentions []mention, head int) {
	for _, like := range mentions[head].alike {
		e.ofHead[e.group(&mentions[like.other])] = head + 1
	}
	own := e.group(&mentions[head])
	if head > 0 && e.group(&mentions[head-1]) == own {
		return
	}
	for i := head; i < len(mentions) && e.group(&mentions[i]) == own; i++ {
		for _, like := range mentions[i].alike {
			if other := &mentions[like.other]; other.isThing && mentions[i].isThing {
				e.ofGroup[e.group(other)] = own
			}
		}
	}
}

// appendPairs appends the possible arcs, by head and then by tail.
func appendPairs(pairs []pair, mentions []mention) []pair {
	clauses := newEchoes(mentions, func(m *mention) int { return m.clause })
	sentences := newEchoes(mentions, func(m *mention) int { return m.sentence })
	grades := make([]int, len(mentions))
	pairs = slices.Grow(pairs, len(mentions)*min(len(mentions), ahead+behind))
	for j := range mentions {
		head := &mentions[j]
		clauses.moveTo(mentions, j)
		sentences.moveTo(mentions, j)
		for _, like := range head.alike {
			grades[like.other] = like.grade
		}
		for i := max(j-ahead, 0); i <= min(j+behind, len(mentions)-1); i++ {
			tail, low, high, forward := &mentions[i], min(i, j), max(i, j), flag(i < j)
			together := flag(tail.sentence == head.sentence)
			flows := i < j && (tail.isAction || tail.isThing) && (head.isAction || head.isThing)
			if i == j || together == 0 && high-low > near && !flows {
				continue
			}
			first, last := &mentions[low], &mentions[high]
			bucket, _ := slices.BinarySearch(distances[:], high-low+1)
			pairs = append(pairs, pair{tail: i, head: j, features: [...]uint8{
				uint8((bucket-1)*2 + forward),
				uint8((min(last.sentence-first.sentence, 5)*3+min(last.step-first.step, 2))*2 + forward),
				uint8((min(mentions[high-1].actions-first.actions, 6)*2+together)*2 + forward),
				uint8((tail.kind*typeCount+head.kind)*2 + forward),
				uint8((grades[i]*2+flag(last.previous == low))*2 + forward),
				uint8((recency(mentions, tail, head)*2+flag(clauses.ofHead[tail.clause] == j+1))*2 + flag(sentences.ofHead[tail.sentence] == j+1)),
				uint8((flag(clauses.ofGroup[tail.clause] == head.clause)*2+flag(sentences.ofGroup[tail.sentence] == head.sentence))*2 + together),
			}})
		}
		for _, like := range head.alike {
			grades[like.other] = 0
		}
	}
	return pairs
}

// recency says where the tail lies in relation to the last mention of the head.
func recency(mentions []mention, tail, head *mention) int {
	if head.previous < 0 {
		return 0
	}
	switch last := &mentions[head.previous]; {
	case tail.clause == last.clause:
		return 1
	case tail.sentence < last.sentence:
		return 2
	default:
		return 3 + min(tail.sentence-last.sentence, 3)
	}
}
