package server

import (
	"net/http"
	"testing"
)

func TestAnOriginIsPutAsBrowsersSendIt(t *testing.T) {
	for text, want := range map[string]string{
		"https://App.example/": "https://app.example", "https://app.example:443": "https://app.example",
		"http://localhost:8080": "http://localhost:8080", "http://[::1]:80": "http://[::1]",
		"*": "", "null": "", "": "", "app.example": "", "https://*.example": "", "https://app.example/page": "",
		"https://me@app.example": "", "ftp://app.example": "",
	} {
		if got, err := ParseOrigin(text); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

func TestOnlyNamedOriginsGetAcross(t *testing.T) {
	const named, other, allow = "https://app.example", "https://app.example.other.example", "Access-Control-Allow-Origin"
	r := prepare(t)
	r.Origins, r.Token = []string{named}, "sesame"
	r.start()
	preflight := r.send(http.MethodOptions, "/graphql", "", "Origin: "+named).has(http.StatusNoContent, "")
	posted := r.post(count, "Origin: "+named, "Sec-Fetch-Site: cross-site")
	posted.succeeds()
	if preflight.header.Get(allow) != named || posted.header.Get(allow) != named || posted.header.Get("Vary") != "Origin" {
		t.Errorf("the headers are %v and %v", preflight.header, posted.header)
	}
	r.post(remove, "Origin: "+named).fails(http.StatusUnauthorized, codeUnauthenticated, "")
	r.post(count, "Origin: "+other).fails(http.StatusForbidden, codeForbidden, "--allow-origin")
	for _, got := range []answer{
		r.send(http.MethodOptions, "/graphql", "", "Origin: "+other),
		r.send(http.MethodGet, "/graphql?query={__typename}", "", "Origin: "+other),
		r.send(http.MethodGet, "/metrics", "", "Origin: "+named),
	} {
		if got.header.Get(allow) != "" {
			t.Errorf("the headers are %v", got.header)
		}
	}
}
