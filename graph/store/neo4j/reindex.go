package neo4j

import (
	"context"
	"maps"
	"slices"
	"strconv"

	bolt "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
)

const (
	// rewriteBatch is how many recipes one transaction of a rebuild or a change of taxonomy takes.
	rewriteBatch = 50

	readIDs = "MATCH (r:FlowRecipe) WHERE r.sortKey > $after RETURN r.id ORDER BY r.sortKey LIMIT $first"

	readWords = `UNWIND $ids AS id
MATCH (r:FlowRecipe {id: id})-[:HAS_CONCEPT]->(c) USING INDEX r:FlowRecipe(id)
RETURN c.type, c.term, c.sense, c.kinds, collect(DISTINCT id)`

	setKinds = `UNWIND $recipes AS given
MATCH (r:FlowRecipe {id: given.id})-[:HAS_CONCEPT]->(c) USING INDEX r:FlowRecipe(id)
WITH c, given.kinds[toString(c.position)] AS kinds WHERE kinds IS NOT NULL
SET c.kinds = kinds`

	unsettle = matchStore + `SET s.taxonomy = $taxonomy, s.settled = false,
  s.profiles = CASE s.profiles WHEN $profiles THEN $profiles END` + returnState

	removeStrayIndexes = "MATCH (x:FlowIndex) WHERE NOT EXISTS { (:FlowRecipe {id: x.id}) } DETACH DELETE x"
	removeStrayTerms   = "MATCH (t:FlowTerm) WHERE " + recipesOfTerm + " = 0 DETACH DELETE t"
)

// eachBatch visits the ids of all recipes in order, between transactions.
func (s *Store) eachBatch(ctx context.Context, size int, visit func(ids []string) error) error {
	for after := ""; ; {
		var ids []string
		err := s.transact(ctx, bolt.AccessModeRead, func(t tx) error {
			rows, err := t.rows(readIDs, params{"after": sortKey(after), "first": size})
			ids = asTexts(slices.Concat(rows...))
			return err
		})
		if err != nil || len(ids) == 0 {
			return err
		}
		if err := visit(ids); err != nil {
			return err
		}
		after = ids[len(ids)-1]
	}
}

// reclassify follows a change of taxonomy, and leaves alone the recipes that
// keep their kinds and keywords, unless the index is another version's too. If it is interrupted, the next [Open] starts it again.
func (s *Store) reclassify(ctx context.Context) error {
	write := func(work func(tx) error) error {
		return s.transact(ctx, bolt.AccessModeWrite, func(t tx) error {
			if _, err := s.requireTaxonomy(t, lockState); err != nil {
				return err
			}
			return work(t)
		})
	}
	versions := params{"taxonomy": s.fingerprint(), "profiles": rules.IndexVersion()}
	var found state
	err := s.transact(ctx, bolt.AccessModeWrite, func(t tx) (err error) {
		found, err = s.state(t, unsettle, versions)
		return err
	})
	if err != nil {
		return err
	}
	err = s.eachBatch(ctx, rewriteBatch, func(ids []string) error {
		return write(func(t tx) error { return s.updateKinds(t, ids, found.profiles == "") })
	})
	// Another version may have written recipes without counting their keys.
	if err == nil && found.profiles == "" {
		err = recount(write)
	}
	if err != nil {
		return err
	}
	return write(func(t tx) error { return t.do(matchStore+"SET s.settled = true, s.profiles = $profiles", versions) })
}

func (s *Store) updateKinds(t tx, ids []string, all bool) error {
	rows, err := t.rows(readWords, params{"ids": ids})
	outdated := map[string]bool{}
	if all {
		for _, id := range ids {
			outdated[id] = true
		}
	}
	for _, row := range rows {
		word := rules.Word{Type: graph.ConceptType(as[string](row[0])), Term: as[string](row[1]), Sense: as[string](row[2])}
		if !slices.Equal(asTexts(row[3]), s.classify.KindsOf(word)) {
			for _, id := range asTexts(row[4]) {
				outdated[id] = true
			}
		}
	}
	if err == nil && !all {
		err = s.markRekeyed(t, ids, outdated)
	}
	if err != nil || len(outdated) == 0 {
		return err
	}
	found, err := s.loadSound(t, slices.Collect(maps.Keys(outdated)))
	if err != nil {
		return err
	}
	var changes []any
	for id, r := range found {
		kinds := params{}
		for i, p := range r.nodes.concepts {
			if now := r.Graph.Concepts[i].Kinds; !slices.Equal(asTexts(p["kinds"]), now) {
				kinds[strconv.Itoa(asInt(p["position"]))] = list(now)
			}
		}
		changes = append(changes, params{"id": id, "kinds": kinds})
	}
	if err := t.do(setKinds, params{"recipes": changes}); err != nil {
		return err
	}
	recipes := recipesOf(found)
	return t.replaceIndexes(idsOf(recipes), s.indexRows(recipes))
}

// markRekeyed finds the recipes whose keywords have changed, as those of a name may though no concept's kinds do.
func (s *Store) markRekeyed(t tx, ids []string, outdated map[string]bool) error {
	rows, err := t.rows(readPacked+", x.keywords", params{"ids": ids})
	for _, row := range rows {
		id := as[string](row[0])
		if r, err := s.unpack(id, row[1]); err != nil || string(s.classify.KeywordsOf(r)) != as[string](row[2]) {
			outdated[id] = true
		}
	}
	return err
}

func recipesOf(found map[string]stored) []*graph.Recipe {
	var recipes []*graph.Recipe
	for _, id := range slices.Sorted(maps.Keys(found)) {
		recipes = append(recipes, found[id].Recipe)
	}
	return recipes
}

// Rebuild writes every recipe again as the plain graph has it, with all that
// is derived from it. Searches and writes can go on meanwhile. A recipe
// whose graph is invalid is left as it is, for [Store.Check] to name.
func (s *Store) Rebuild(ctx context.Context) error {
	if err := s.createSchema(ctx); err != nil {
		return err
	}
	err := s.eachBatch(ctx, rewriteBatch, func(ids []string) error {
		return s.write(ctx, func(t tx) error {
			found, err := s.loadSound(t, ids)
			if err != nil {
				return err
			}
			recipes := recipesOf(found)
			return t.replace(idsOf(recipes), s.graphRows(recipes), s.indexRows(recipes))
		})
	})
	if err != nil {
		return err
	}
	if err := s.write(ctx, func(t tx) error { return t.doAll(nil, removeStrayIndexes, removeStrayTerms) }); err != nil {
		return err
	}
	return recount(func(work func(tx) error) error { return s.write(ctx, work) })
}
