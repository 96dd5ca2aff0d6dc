package embedded

import "slices"

// pairLog holds the pairs of one source, since adding each to the draft of its own target would
// touch memory all over. It has a mark for each doc, then each target shifted left by a byte, plus its grade.
type pairLog []uint32

const docMark = 1 << 31

// add takes the cost of each of some targets.
func (l *pairLog) add(doc uint32, targets, costs []int32) {
	log := *l
	if cap(log)-len(log) <= len(costs) {
		log = slices.Grow(log, len(log)/2+len(costs)+1)
	}
	log = append(log, docMark|doc)
	for j, cost := range costs {
		if cost < unjoined/2 {
			log = append(log, uint32(targets[j])<<8|uint32(grade(float64(cost))))
		}
	}
	if len(log) == len(*l)+1 {
		log = log[:len(*l)]
	}
	*l = log
}

// drainInto moves the pairs to the drafts of their targets.
func (l *pairLog) drainInto(drafts []draft) {
	var doc uint32
	for _, item := range *l {
		if item&docMark != 0 {
			doc = item &^ docMark
		} else {
			drafts[item>>8] = append(drafts[item>>8], doc<<8|item&0xff)
		}
	}
	*l = nil
}
