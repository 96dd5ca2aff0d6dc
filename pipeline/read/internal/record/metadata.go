package record

import (
	"strings"

	"golang.org/x/text/language"

	"github.com/recipeflow/recipeflow/pipeline/read/internal/cue"
	"github.com/recipeflow/recipeflow/pipeline/read/internal/tidy"
)

func identity(object Object, values []any) (id, origin string) {
	if len(values) == 0 {
		return "", ""
	}
	id = strings.TrimSpace(Text(values[0]))
	_, isString := object["id"].(string)
	_, hasSteps := object["steps"].([]any)
	isRecipeInput := isString && hasSteps
	if id == "" || get(object, "identifier") != nil || isRecipeInput || strings.Trim(id, "0123456789.,") != "" {
		return id, ""
	}
	return "", "number " + strings.TrimSuffix(id, ".0")
}

func firstAddress(values []any) string {
	for i, value := range values {
		if object, ok := value.(Object); ok {
			value = get(object, "@id", "url")
		}
		address := strings.TrimSpace(Text(value))
		if _, target, isLink := strings.Cut(address, "]("); isLink {
			address = strings.TrimSuffix(target, ")")
		}
		if i == len(values)-1 { // JSON-LD's @id names a part of its page.
			address, _, _ = strings.Cut(address, "#")
		}
		if isAddress(address) {
			return address
		}
	}
	return ""
}

// isAddress tells "example.org/soup" from a source such as "Grandma's book".
func isAddress(text string) bool {
	host, _, hasPath := strings.Cut(text, "/")
	lower := strings.ToLower(text)
	if strings.HasPrefix(lower, "http://") || strings.HasPrefix(lower, "https://") {
		return true
	}
	return hasPath && strings.Contains(strings.Trim(host, "."), ".") && !strings.ContainsAny(host, " :")
}

func tags(values []any) []string {
	var all []string
	seen := map[string]bool{}
	for _, value := range values {
		var found []string
		if text, ok := value.(string); ok {
			found = tidy.Tags(text)
		} else {
			for _, item := range asList(value) {
				found = append(found, tidy.Line(tidy.Unmarked(Text(item))))
			}
		}
		for _, tag := range found {
			if len(tag) > 1 && tag[0] == '#' && tag[1] > '9' {
				tag = tag[1:]
			}
			if key := strings.ToLower(tag); tag != "" && !seen[key] {
				all, seen[key] = append(all, tag), true
			}
		}
	}
	return all
}

// languageTag reads "en_US", "English" and schema.org's Language. What it cannot read is left to detection.
func languageTag(value any) string {
	if object, ok := value.(Object); ok {
		value = get(object, "alternateName", "name")
	}
	text := strings.TrimSpace(Text(value))
	if tag, found := cue.Languages.After(cue.Key(text)); found {
		return tag
	}
	if tag, err := language.Parse(text); err == nil && tag != language.Und {
		return tag.String()
	}
	return ""
}
