package findings

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
)

type process struct {
	Label       string   `json:"label"`
	RecipeCount int      `json:"recipeCount"`
	Share       share    `json:"share"`
	Typical     recipe   `json:"typical"`
	RecipeIDs   []string `json:"recipeIds"`
	Traits      []trait  `json:"traits"`
	Consensus   struct {
		Steps []step    `json:"steps"`
		Arcs  []stepArc `json:"arcs"`
	} `json:"consensus"`
}

type trait struct {
	Text           string `json:"text"`
	Share          share  `json:"share"`
	ShareElsewhere share  `json:"shareElsewhere"`
}

type step struct {
	ID     string   `json:"id"`
	Action string   `json:"action"`
	Foods  []string `json:"foods"`
	Share  share    `json:"share"`
	measures
}

type stepArc struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Share  share  `json:"share"`
}

type processes struct {
	Selection
	Processes list[process] `json:"processes"`
}

// Processes says in which ways the selected recipes are made.
func Processes(ctx context.Context, c *collection.Collection, a *collection.Analysis, grain float64, first int) (Answer, error) {
	ways, total, err := a.Ways(ctx, grain, first)
	if err != nil {
		return nil, err
	}
	nodes := mapped(ways, processOf)
	for i, way := range ways {
		typical, err := c.Typical(ctx, way)
		if err != nil {
			return nil, err
		}
		nodes[i].Typical = recipeOf(typical)
	}
	return &processes{SelectionOf(a), list[process]{total, nodes}}, nil
}

func processOf(way collection.Way) process {
	p := process{Label: way.Label(), RecipeCount: way.RecipeCount, Share: share(way.Share), RecipeIDs: way.IDs}
	p.Traits = mapped(way.Traits, func(t similar.Trait) trait { return trait{t.Text, share(t.Share), share(t.ShareElsewhere)} })
	p.Consensus.Steps = make([]step, len(way.Consensus.Steps))
	for i, s := range way.Consensus.Steps {
		p.Consensus.Steps[i] = step{strconv.Itoa(i), s.Action, orEmpty(s.Foods), share(s.Share), measuresOf(s.Seconds, s.Celsius)}
	}
	p.Consensus.Arcs = mapped(way.Consensus.Arcs, func(a similar.ConsensusArc) stepArc {
		return stepArc{strconv.Itoa(a.Source), strconv.Itoa(a.Target), share(a.Share)}
	})
	return p
}

func (a *processes) print(p *page) {
	if !a.begin(p) {
		return
	}
	p.line("%s, made in %s.", plural(a.TotalCount, "recipe"), plural(a.Processes.TotalCount, "way"))
	for i, way := range a.Processes.Nodes {
		p.line("\n%d. %s: %s (%s)", i+1, way.Label, plural(way.RecipeCount, "recipe"), way.Share)
		p.line("   Typical: %s", way.Typical)
		for _, trait := range way.Traits {
			p.line("   - %s: %s, and %s of the others", trait.Text, trait.Share, trait.ShareElsewhere)
		}
		for n, s := range way.Consensus.Steps {
			p.line("   %2d %4s  %s%s%s", n+1, s.Share, strings.TrimSpace(s.Action+" "+strings.Join(s.Foods, ", ")), s.words(), way.onwards(s))
		}
	}
	a.Processes.end(p)
}

// onwards gives the numbers of the steps that one flows into.
func (way *process) onwards(from step) (text string) {
	for _, arc := range way.Consensus.Arcs {
		if arc.Source == from.ID {
			text += fmt.Sprint(", ", 1+slices.IndexFunc(way.Consensus.Steps, func(s step) bool { return s.ID == arc.Target }))
		}
	}
	return strings.Replace(text, ", ", " -> ", 1)
}
