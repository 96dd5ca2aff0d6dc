package webpage

import (
	"bytes"
	"fmt"
	"slices"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// formatting lists the elements that HTML opens again in each later paragraph until they are closed.
var formatting = []atom.Atom{
	atom.B, atom.Big, atom.Code, atom.Em, atom.Font, atom.I, atom.S, atom.Small, atom.Strike, atom.Strong, atom.Tt, atom.U,
}

// checkReopening refuses a page that a few hundred unclosed elements could swell to millions.
func checkReopening(source []byte) error {
	const (
		usualOpen    = 4
		mostReopened = 500_000
		mostAlike    = 3 // HTML forgets the earliest of more than these
	)
	open, alike, reopened, unclosed := map[atom.Atom][]string{}, map[string]int{}, 0, 0
	for tokens := html.NewTokenizer(bytes.NewReader(source)); reopened <= mostReopened; {
		kind := tokens.Next()
		if kind == html.ErrorToken {
			return nil
		}
		reopened += max(unclosed-usualOpen, 0)
		if kind == html.TextToken {
			continue
		}
		tag := string(tokens.Raw())
		name, _ := tokens.TagName()
		switch element := atom.Lookup(name); {
		case !slices.Contains(formatting, element):
		case kind != html.EndTagToken && alike[tag] < mostAlike:
			open[element], unclosed = append(open[element], tag), unclosed+1
			alike[tag]++
		case kind == html.EndTagToken && len(open[element]) > 0:
			last := len(open[element]) - 1
			alike[open[element][last]]--
			open[element], unclosed = open[element][:last], unclosed-1
		}
	}
	return fmt.Errorf("the page leaves %d elements such as <b> unclosed, which is too many for its length", unclosed)
}
