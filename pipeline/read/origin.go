package read

import (
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
)

var (
	// An archive whose name has a date and whatever follows it, or the number that a browser gives a second download.
	datedArchive = regexp.MustCompile(`(?i)(?:20\d\d[-_.]?[01]\d[-_.]?[0-3]\d[^/]*?| ?\(\d+\))(\.(?:zip|tar|tgz|tar\.\w+|paprikarecipes)/)`)
	// Tandoor packs each recipe under the number that it has in the app.
	numberedExport = regexp.MustCompile(`[/\\](\d+)(?:\.zip)?[/\\]recipe\.json$`)
)

// identify sets the key under which an edited recipe finds its older self, and those
// that it may have had before: when its address had trackers, or its file was read as one recipe.
func identify(item *Item, src *source, f found) {
	r := item.Recipe
	if r.ID != "" {
		r.Origin = ""
		return
	}
	var keys []string // the present one first
	if r.URL != "" {
		given := r.URL
		if r.URL = withoutTrackers(given); given == src.address {
			r.URL, _, _ = strings.Cut(r.URL, "#") // The same page was fetched.
		}
		keys = append(keys, "address "+r.URL, "address "+given)
	} else if r.Origin != "" {
		keys = append(keys, r.Origin)
	}
	if src.identity != "" && (keys == nil || f.inText) {
		undated := datedArchive.ReplaceAllString(src.identity, "$1")
		number := numberedExport.FindStringSubmatch(src.identity)
		if number != nil && f.alone {
			keys = append(keys, "exported "+number[1])
		}
		item.Exported = number != nil || undated != src.identity
		for _, file := range []string{"file " + undated, "file " + src.identity} {
			if !f.alone {
				keys = append(keys, file+"\x00"+cue.Key(r.Name))
			}
			if f.alone || f.inText {
				keys = append(keys, file)
			}
		}
	}
	r.Origin = ""
	for _, key := range keys {
		// A hash, so that a store and its exports do not give away anyone's paths.
		sum := sha256.Sum256([]byte(key))
		if origin := hex.EncodeToString(sum[:12]); r.Origin == "" {
			r.Origin = origin
		} else if origin != r.Origin && !slices.Contains(item.FormerOrigins, origin) {
			item.FormerOrigins = append(item.FormerOrigins, origin)
		}
	}
}

// withoutTrackers drops the parameters that only say how a reader came to an address.
func withoutTrackers(address string) string {
	rest, fragment, hasFragment := strings.Cut(address, "#")
	page, query, hasQuery := strings.Cut(rest, "?")
	if !hasQuery {
		return address
	}
	all := strings.Split(query, "&")
	kept := slices.DeleteFunc(slices.Clone(all), func(parameter string) bool {
		name, _, _ := strings.Cut(parameter, "=")
		words := cue.Words(name)
		return len(words) > 1 && words[0] == "utm" || cue.Trackers.Has(words...)
	})
	if len(kept) > 0 {
		page += "?" + strings.Join(kept, "&")
	}
	if hasFragment {
		page += "#" + fragment
	}
	return page
}
