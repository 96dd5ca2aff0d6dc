package pipeline

import (
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/enrich"
	"github.com/recipeflow/recipeflow/pipeline/internal/japanese/cook"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

// load chooses the model for each language: the built-in one, unless a file has another.
func (p *Parser) load(modelFile string) (err error) {
	japaneseVersion := model.JapaneseVersion()
	p.japanese = model.Japanese
	if modelFile != "" {
		own, err := model.Load(modelFile)
		switch {
		case err != nil:
			return err
		case own.IsJapanese():
			p.japanese, japaneseVersion = func() (model.Model, error) { return own, nil }, own.Version()
		default:
			p.english = own
		}
	}
	if p.english == nil {
		if p.english, err = model.English(); err != nil {
			return err
		}
	}
	p.version = fmt.Sprintf("%s+rules.%d+ja.%s.%d+kinds.%.8s", p.english.Version(), enrich.Version, japaneseVersion, cook.Version, p.kinds.Fingerprint())
	return nil
}

func (p *Parser) modelFor(japanese bool) (model.Model, error) {
	if japanese {
		return p.japanese()
	}
	return p.english, nil
}

func primaryLanguage(r *graph.Recipe) string {
	primary, _, _ := strings.Cut(strings.ReplaceAll(r.Language, "_", "-"), "-")
	return strings.ToLower(primary)
}

// isJapanese also takes "jp", which pages often give by mistake.
func isJapanese(r *graph.Recipe) bool {
	return primaryLanguage(r) == "ja" || primaryLanguage(r) == "jp"
}
