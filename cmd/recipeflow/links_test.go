package main

import (
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

var notInAnchors = regexp.MustCompile(`[^\pL\pN _-]`)

// outline returns a page's links, and the anchors that GitHub gives its headings.
func outline(page []byte) (links, anchors []string) {
	root := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(page))
	_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Link:
			links = append(links, string(node.Destination))
		case *ast.Image:
			links = append(links, string(node.Destination))
		case *ast.Heading:
			title := notInAnchors.ReplaceAllString(strings.ToLower(string(node.Lines().Value(page))), "")
			anchors = append(anchors, strings.ReplaceAll(title, " ", "-"))
		}
		return ast.WalkContinue, nil
	})
	return links, anchors
}

// linkFaults finds the links that lead nowhere, and the pages that the README does not list.
func linkFaults(tree fs.FS) (faults []string) {
	pages, _ := fs.Glob(tree, "docs/*.md")
	unlisted := slices.Clone(pages)
	for _, page := range append(pages, "README.md") {
		content, _ := fs.ReadFile(tree, page)
		links, _ := outline(content)
		for _, link := range links {
			if strings.Contains(link, "://") {
				continue
			}
			file, anchor, _ := strings.Cut(link, "#")
			target := page
			if file != "" {
				target = path.Join(path.Dir(page), file)
			}
			if !leadsSomewhere(tree, target, anchor) {
				faults = append(faults, fmt.Sprintf("%s: %s leads nowhere", page, link))
			}
			if page == "README.md" {
				unlisted = slices.DeleteFunc(unlisted, func(name string) bool { return name == target })
			}
		}
	}
	for _, page := range unlisted {
		faults = append(faults, "README.md does not list "+page)
	}
	return faults
}

func leadsSomewhere(tree fs.FS, file, anchor string) bool {
	if anchor == "" {
		_, err := fs.Stat(tree, file)
		return err == nil
	}
	content, _ := fs.ReadFile(tree, file)
	_, anchors := outline(content)
	return slices.Contains(anchors, anchor)
}

func TestEveryLinkInTheManualLeadsSomewhere(t *testing.T) {
	for _, fault := range linkFaults(os.DirFS(moduleRoot)) {
		t.Error(fault)
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	got := linkFaults(fstest.MapFS{
		"README.md": {Data: []byte("[a](docs/a.md#use---json) ![b](b.png) `[c](code)`")},
		"docs/a.md": {Data: []byte("## Use `--json`\n[up](../README.md) [here](#gone)")},
		"docs/z.md": {},
	})
	if want := []string{"docs/a.md: #gone leads nowhere", "README.md: b.png leads nowhere", "README.md does not list docs/z.md"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
