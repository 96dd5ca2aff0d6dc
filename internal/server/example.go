package server

// ExampleCall returns a shell command that asks a first question of the server at a base address.
func ExampleCall(base string) string {
	const query = `{ search(query: "things cut then simmered", first: 3) { totalCount nodes { recipe { name } bindings { concept { text } } } } }`
	return "curl -G " + base + "/graphql --data-urlencode 'query=" + query + "'"
}
