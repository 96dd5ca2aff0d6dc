package model_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/model"
	"github.com/recipeflow/recipeflow/pipeline/internal/segment"
)

func english(t testing.TB) model.Model {
	t.Helper()
	m, err := model.English()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func conceptAt(t *testing.T, d *doc.Document, word string) int {
	t.Helper()
	at := slices.IndexFunc(d.Concepts, func(c doc.Concept) bool { return strings.EqualFold(d.Words[c.Start].Text, word) })
	if at < 0 {
		t.Fatalf("no concept starts with %q", word)
	}
	return at
}

func flows(d *doc.Document, from, to int) bool {
	for _, arc := range d.Arcs {
		if arc.Source == from && (arc.Target == to || flows(d, arc.Target, to)) {
			return true
		}
	}
	return false
}

func TestEnglishKeepsBranchesApartUntilTheyMeet(t *testing.T) {
	for _, c := range []struct {
		text          string
		joined, apart [][2]string
	}{
		{
			"Peel and dice the turnips. Put them in a saucepan and simmer until tender. Meanwhile, chop the bacon and fry it. Toss the turnips with the bacon.",
			[][2]string{{"dice", "simmer"}, {"chop", "fry"}, {"simmer", "toss"}, {"fry", "toss"}},
			[][2]string{{"dice", "fry"}, {"simmer", "chop"}, {"chop", "simmer"}},
		},
		{
			"Sift flour and cocoa into a bowl. In another bowl, beat butter and sugar. Fold in flour mixture. Bake 25 minutes.",
			[][2]string{{"sift", "fold"}, {"beat", "fold"}, {"cocoa", "bake"}},
			[][2]string{{"sift", "beat"}, {"sugar", "sift"}},
		},
	} {
		d := segment.English([]string{c.text})
		english(t).Tag(d)
		english(t).Link(d)
		for i, ends := range slices.Concat(c.joined, c.apart) {
			if want := i < len(c.joined); flows(d, conceptAt(t, d, ends[0]), conceptAt(t, d, ends[1])) != want {
				t.Errorf("a path from %s to %s: want %v, in %q", ends[0], ends[1], want, c.text)
			}
		}
	}
}
