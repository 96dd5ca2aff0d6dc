package server

import (
	_ "embed"
	"html/template"
	"net/http"
)

// ExampleQuery is a first thing to ask.
const ExampleQuery = `{ search(query: "things cut then simmered", first: 3) { totalCount nodes { recipe { name } bindings { concept { text } } } } }`

//go:embed page.html
var pageSource string

var page = template.Must(template.New("page").Parse(pageSource))

// ExampleCall returns a shell command that asks [ExampleQuery] of the server at a base address.
func ExampleCall(base string) string {
	return "curl -G " + base + "/graphql --data-urlencode 'query=" + ExampleQuery + "'"
}

func servePage(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'")
	// This fails only if the client has gone.
	_ = page.Execute(w, struct{ Query, Call string }{ExampleQuery, ExampleCall("http://" + r.Host)})
}
