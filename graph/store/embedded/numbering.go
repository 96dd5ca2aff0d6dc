package embedded

// numbering numbers items in the order in which it meets them.
type numbering struct {
	items   []int32
	numbers []int32 // by item, counted from 1
}

func (n *numbering) reset(size int) {
	if n.numbers == nil {
		n.numbers = make([]int32, size)
	}
	for _, item := range n.items {
		n.numbers[item] = 0
	}
	n.items = n.items[:0]
}

// number appends the numbers of the items that names stand for.
func (n *numbering) number(list, names, itemOf []int32) []int32 {
	for _, name := range names {
		item := itemOf[name]
		if item == unpaired {
			continue
		}
		if n.numbers[item] == 0 {
			n.items = append(n.items, item)
			n.numbers[item] = int32(len(n.items))
		}
		list = append(list, n.numbers[item]-1)
	}
	return list
}
