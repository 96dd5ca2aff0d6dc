//go:build corpus

package similar_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
)

// The emphases of the features were fitted on other dishes than these.
var dishNames = strings.Split("meatloaf,chili,banana bread,lasagna,cheesecake,brownie,pancake,guacamole,potato salad,risotto,"+
	"coleslaw,hummus,quiche,enchilada,meatball,pizza,apple pie,chocolate chip cookie,cornbread,fudge,"+
	"pesto,fried rice,macaroni and cheese,salsa,smoothie,scone,crab cake,carrot cake,deviled egg,gazpacho", ",")

// space is an inverted index of sparse vectors.
type space[K comparable] struct {
	postings map[K][]posting
	queries  map[int]map[K]float64 // the vectors of the docs that will be asked for
}

type posting struct {
	doc   int32
	value float32
}

func newSpace[K comparable]() *space[K] {
	return &space[K]{map[K][]posting{}, map[int]map[K]float64{}}
}

func (s *space[K]) add(doc int, vector map[K]float64, asked bool) {
	for key, value := range vector {
		s.postings[key] = append(s.postings[key], posting{int32(doc), float32(value)})
	}
	if asked {
		s.queries[doc] = vector
	}
}

// scorer returns the cosines of a doc with all, each dimension scaled by weigh.
func (s *space[K]) scorer(docs int, weigh func(holders int) float64) func(doc int) []float64 {
	squares := make([]float64, docs)
	for _, list := range s.postings {
		weight := weigh(len(list))
		for _, p := range list {
			squares[p.doc] += weight * weight * float64(p.value*p.value)
		}
	}
	return func(doc int) []float64 {
		scores := make([]float64, docs)
		for key, value := range s.queries[doc] {
			weight := weigh(len(s.postings[key]))
			for _, p := range s.postings[key] {
				scores[p.doc] += weight * weight * value * float64(p.value)
			}
		}
		for i := range scores {
			scores[i] /= math.Sqrt(squares[i]*squares[doc]) + 1e-12
		}
		return scores
	}
}

// termFrequencies has 1 + ln(count) for each word of the ingredients and steps, less a final s.
func termFrequencies(r *graph.Recipe) map[string]float64 {
	lines, counts := slices.Clone(r.Steps), map[string]float64{}
	for _, ingredient := range r.Ingredients {
		lines = append(lines, ingredient.Text)
	}
	for word := range strings.FieldsFuncSeq(strings.ToLower(strings.Join(lines, " ")), func(c rune) bool { return !unicode.IsLetter(c) }) {
		counts[strings.TrimSuffix(word, "s")]++
	}
	for word, n := range counts {
		counts[word] = 1 + math.Log(n)
	}
	return counts
}

// featureVector's dot products are the similarities in both aspects.
func featureVector(r *graph.Recipe) map[profile.Key]float64 {
	p, blend := profile.Of(&r.Graph), profile.BlendOf("BOTH")
	vector := make(map[profile.Key]float64, len(p.Keys))
	for _, key := range p.Keys {
		vector[key] = math.Sqrt(blend[key.Facet()]*float64(key.Weight())) * float64(p.Scales[key.Facet()])
	}
	return vector
}

// BenchmarkSameDish reports how many of a recipe's ten nearest have its dish in their titles, which neither method sees.
func BenchmarkSameDish(b *testing.B) {
	const perDish = 20
	named := regexp.MustCompile(`\b(` + strings.Join(dishNames, "|") + `)s?\b`)
	words, features, asked := newSpace[string](), newSpace[profile.Key](), map[string]int{}
	var titled [][]string // the dishes in each doc's title
	for r := range recipesOf(b, openCorpus(b)) {
		var in []string
		for _, match := range named.FindAllStringSubmatch(strings.ToLower(r.Name), -1) {
			in = append(in, match[1])
		}
		query := len(in) == 1 && asked[in[0]] < perDish
		if query {
			asked[in[0]]++
		}
		words.add(len(titled), termFrequencies(r), query)
		features.add(len(titled), featureVector(r), query)
		titled = append(titled, in)
	}
	idf := func(holders int) float64 { return 1 + math.Log(float64(len(titled))/float64(holders)) }
	for name, score := range map[string]func(int) []float64{
		"TF-IDF": words.scorer(len(titled), idf), "similar": features.scorer(len(titled), func(int) float64 { return 1 }),
	} {
		var right [2]int
		for q := range words.queries {
			scores := score(q)
			for pool := range right {
				for _, i := range best(scores, func(i int) bool { return i != q && len(titled[i]) >= pool }) {
					right[pool] += count(slices.Contains(titled[i], titled[q][0]))
				}
			}
		}
		b.Logf("%-8s precision at 10 of %d recipes of %d dishes: %.1f among all %d, and %.1f among those dishes' recipes", name,
			len(words.queries), len(asked), percent(right[0], 10*len(words.queries)), len(titled), percent(right[1], 10*len(words.queries)))
	}
}
