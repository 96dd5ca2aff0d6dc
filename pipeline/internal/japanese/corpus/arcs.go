package corpus

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

var (
	arcPattern = regexp.MustCompile(`^([atdcwepsvo])(?:([-+b]?)([1-9]?)|(>+|<+)(.+))$`)
	// labels gives, for each letter, the label by the type of the head; "" stands for any other.
	labels = map[string]map[graph.ConceptType]graph.ArcLabel{
		"a": {"": graph.Agent}, "t": {"": graph.Target}, "d": {"": graph.Destination},
		"c": {"": graph.FoodComplement}, "w": {"": graph.ToolComplement}, "v": {"": graph.Timing}, "o": {"": graph.Modifier},
		"s": {graph.Food: graph.FoodSet},
		"p": {graph.Food: graph.FoodPartOf, graph.FoodState: graph.FoodPartOf, graph.Tool: graph.ToolPartOf},
		"e": {graph.Food: graph.FoodEqual, graph.Tool: graph.ToolEqual, graph.Action: graph.ActionEqual, graph.FoodAction: graph.ActionEqual},
	}
)

// link turns the notes into arcs, and reports every fault.
func (r *Recipe) link() error {
	var faults []error
	for source, n := range r.notes {
		if n.arcs == "." {
			continue
		}
		for text := range strings.SplitSeq(n.arcs, ",") {
			arc, err := r.arc(source, text)
			if err != nil {
				faults = append(faults, fmt.Errorf("line %d: arc %q of %s: %w", n.line, text, r.Flow.Concepts[source].Text, err))
			}
			r.Flow.Arcs = append(r.Flow.Arcs, arc)
		}
	}
	if len(faults) > 0 {
		return errors.Join(faults...)
	}
	if err := r.Flow.Validate(); err != nil {
		return fmt.Errorf("line %d: %s: %w", r.line, r.Name, err)
	}
	return nil
}

func (r *Recipe) arc(source int, text string) (graph.Arc, error) {
	parts := arcPattern.FindStringSubmatch(text)
	if parts == nil {
		return graph.Arc{}, errors.New(`want a label's letter and perhaps a head, or "." for the root`)
	}
	letter, way, name := parts[1], parts[2]+parts[4], parts[5]
	count, _ := strconv.Atoi(parts[3]) // none means the first
	step := 1
	if strings.ContainsAny(way, "-<") {
		step = -1
	}
	count = max(count, len(parts[4]), 1)
	for head := source + step; head >= 0 && head < len(r.Flow.Concepts); head += step {
		c := &r.Flow.Concepts[head]
		if !strings.HasPrefix(c.Text, name) || !counts(c.Type, r.Flow.Concepts[source].Type, letter, way) {
			continue
		}
		if count--; count > 0 {
			continue
		}
		for _, typ := range []graph.ConceptType{c.Type, ""} {
			if label, ok := labels[letter][typ]; ok {
				return graph.Arc{Source: source, Target: head, Label: label, Confidence: 1}, nil
			}
		}
		return graph.Arc{}, fmt.Errorf("that label cannot lead to %s, which is a %s", c.Text, c.Type)
	}
	return graph.Arc{}, errors.New("there is no such head")
}

// counts reports whether a concept is one of those that an arc counts on its way to its head.
func counts(head, source graph.ConceptType, letter, way string) bool {
	switch {
	case way == "b":
		return head == graph.FoodAction
	case way != "":
		return true
	}
	return head == graph.Action || head == graph.FoodAction && (letter == "a" || source == graph.FoodState && letter != "t")
}
