package training

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/language"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
)

var languageNames = map[bool]string{false: "English", true: "Japanese"}

func (c *Corpus) japanese() bool {
	return len(c.gaps)+len(c.trees) > 0 || slices.ContainsFunc(c.documents, (*doc.Document).Japanese)
}

func (c *Corpus) checkLanguage() error {
	const telling = 4 // words; fewer may be in Latin letters in a Japanese corpus too
	if c.japanese() && slices.ContainsFunc(c.documents, func(d *doc.Document) bool { return len(d.Words) >= telling && !d.Japanese() }) {
		return errors.New("the annotation mixes English and Japanese, and a model knows one language")
	}
	return nil
}

// loadModel returns the model in a file, or the built-in one, for recipes in a language.
func loadModel(path string, japanese bool) (model.Model, error) {
	switch {
	case path == "" && japanese:
		return model.Japanese()
	case path == "":
		return model.English()
	}
	m, err := model.Load(path)
	if err == nil && m.IsJapanese() != japanese {
		return nil, fmt.Errorf("%s is a model for %s, and the annotation is %s", path, languageNames[!japanese], languageNames[japanese])
	}
	return m, err
}

// modelFor chooses the language of an interview, and returns its model and its recipes.
func modelFor(recipes []*graph.Recipe, earlier *Corpus, path string) (m model.Model, own []*graph.Recipe, err error) {
	byLanguage := map[string][]*graph.Recipe{}
	for _, r := range recipes {
		tag := r.Language
		if tag == "" {
			tag = language.Detect(r)
		}
		primary, _, _ := strings.Cut(strings.ToLower(strings.ReplaceAll(tag, "_", "-")), "-")
		byLanguage[primary] = append(byLanguage[primary], r)
	}
	switch {
	case earlier.Len() > 0:
		m, err = loadModel(path, earlier.japanese())
	case path != "":
		m, err = model.Load(path)
	default:
		m, err = loadModel("", len(byLanguage["ja"]) > len(byLanguage["en"]))
	}
	if err != nil {
		return nil, nil, err
	}
	if own = byLanguage["en"]; m.IsJapanese() {
		own = byLanguage["ja"]
	}
	if len(own) == 0 {
		return nil, nil, fmt.Errorf("none of the recipes is in %s, the language of the model and of any earlier answers", languageNames[m.IsJapanese()])
	}
	return m, own, nil
}
