package server

import (
	"net"
	"net/http"
	"net/url"
	"strings"
	"testing"
)

func TestOnlyLoopbackIsLoopback(t *testing.T) {
	for ip, want := range map[string]bool{"127.0.0.1": true, "::1": true, "0.0.0.0": false, "::": false, "192.0.2.1": false} {
		if got := IsLoopback(&net.TCPAddr{IP: net.ParseIP(ip)}); got != want {
			t.Errorf("%s: got %v", ip, got)
		}
	}
}

func TestAnAllowedHostIsOneThatCanMatch(t *testing.T) {
	for text, want := range map[string]string{
		"Recipes.example.": "recipes.example", "recipes.example:8443": "recipes.example",
		"": "", "*": "", "*.example": "", "https://recipes.example": "", "recipes.example/api": "",
	} {
		if got, err := ParseHost(text); got != want || (err == nil) != (want != "") {
			t.Errorf("%q gives %q, %v", text, got, err)
		}
	}
}

func TestLoopbackAnswersOnlyToItsOwnNames(t *testing.T) {
	r := prepare(t)
	r.Hosts = []string{"Recipes.example"}
	r.start()
	for _, host := range []string{"localhost", "LOCALHOST.:80", "127.0.0.1:1", "[::1]:8080", "[::1]", "app.localhost"} {
		r.post(remove, "Host: "+host).succeeds()
	}
	for _, host := range []string{"other.example", "localhost.other.example:8080", "127.0.0.1.other.example", "notlocalhost"} {
		r.post(count, "Host: "+host).fails(http.StatusForbidden, codeForbidden, "--allow-host")
		r.send(http.MethodGet, "/metrics", "", "Host: "+host).has(http.StatusForbidden, "")
	}
	r.post(count, "Host: recipes.example:443").succeeds()
	r.post(remove, "Host: recipes.example:443").fails(http.StatusForbidden, codeForbidden, "RECIPEFLOW_TOKEN")
}

func TestOffLoopbackThereAreNoMutationsWithoutAToken(t *testing.T) {
	r := prepare(t)
	r.offLoopback = true
	r.start()
	r.post(count, "Host: 192.0.2.1").succeeds()
	for _, header := range []string{"Host: localhost", "Authorization: Bearer ", "Authorization: Bearer guess"} {
		r.post(remove, header).fails(http.StatusForbidden, codeForbidden, "RECIPEFLOW_TOKEN")
	}
}

func TestOffLoopbackNoNameThatASiteCouldOwnIsAnswered(t *testing.T) {
	r := prepare(t)
	r.offLoopback, r.Hosts = true, []string{"recipes.example"}
	r.start()
	for _, host := range []string{"recipes.example", "recipeflow:8080", "pantry.local", "host.docker.internal", "pi.home.arpa"} {
		r.post(count, "Host: "+host).succeeds()
	}
	r.Hosts = nil
	r.start()
	for _, host := range []string{"recipes.example", "pantry.local.other.example", "other.notlocal"} {
		r.post(count, "Host: "+host, "Origin: http://"+host).fails(http.StatusForbidden, codeForbidden, "--allow-host")
	}
}

func TestAPrivateServerShowsNothingWithoutTheToken(t *testing.T) {
	const token = "Authorization: Bearer open-sesame"
	r := prepare(t)
	r.Token, r.Private, r.Origins = "open-sesame", true, []string{"https://app.example"}
	r.start()
	r.post(`mutation { putRecipes(recipes: {id: "egg", name: "Egg", steps: "Boil the egg."}) { id } }`, token).succeeds()
	r.post(count).fails(http.StatusUnauthorized, codeUnauthenticated, "private")
	for _, path := range []string{"/graphql?query={recipes{totalCount}}", "/graphql?query={__typename}", "/recipe.svg?id=egg", "/metrics"} {
		r.send(http.MethodGet, path, "").fails(http.StatusUnauthorized, codeUnauthenticated, "private")
		r.send(http.MethodHead, path, "").has(http.StatusUnauthorized, "")
		r.send(http.MethodGet, path, "", "Authorization: Bearer open").fails(http.StatusUnauthorized, codeUnauthenticated, "private")
		r.send(http.MethodGet, path, "", token).has(http.StatusOK, "")
	}
	for _, path := range []string{"/", "/assets/js/main.js", "/healthz", "/readyz"} {
		r.send(http.MethodGet, path, "").has(http.StatusOK, "")
	}
	r.send(http.MethodOptions, "/graphql", "", "Origin: https://app.example").has(http.StatusNoContent, "")
}

func TestAReadOnlyServerRefusesEvenTheToken(t *testing.T) {
	for _, token := range []string{"", "open-sesame"} {
		r := prepare(t)
		r.Token, r.ReadOnly = token, true
		r.start().post(count).succeeds()
		r.post(remove, "Authorization: Bearer "+token).fails(http.StatusForbidden, codeForbidden, "read-only")
	}
}

func TestATokenGuardsEveryMutationAndStaysOutOfTheLog(t *testing.T) {
	for _, offLoopback := range []bool{false, true} {
		r := prepare(t)
		r.Token, r.offLoopback = "open-sesame", offLoopback
		r.start()
		r.post(count).succeeds()
		for _, given := range []string{"", "Bearer open", "Bearer open-sesame!", "Basic open-sesame", "open-sesame"} {
			refused := r.post(remove, "Authorization: "+given)
			refused.fails(http.StatusUnauthorized, codeUnauthenticated, "Bearer")
			if refused.header.Get("WWW-Authenticate") != "Bearer" {
				t.Errorf("the headers are %v", refused.header)
			}
		}
		r.send(http.MethodPost, "/graphql?token=open-sesame", `{"operationName": "b", "query": "query a { __typename } mutation b { deleteRecipe(id: 1) }"}`).
			fails(http.StatusUnauthorized, codeUnauthenticated, "")
		r.post(remove, "Authorization: bearer open-sesame").succeeds()
		if log := r.logged(); strings.Contains(log, "sesame") || !strings.Contains(log, `"route":"/graphql","status":401`) {
			t.Errorf("the log is %s", log)
		}
	}
}

func TestAPageOfAnotherSiteCannotWrite(t *testing.T) {
	r := prepare(t).start()
	for _, form := range []string{"text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x", ""} {
		r.post(remove, "Content-Type: "+form).fails(http.StatusUnsupportedMediaType, codeBadRequest, "application/json")
	}
	r.send(http.MethodGet, "/graphql?query="+url.QueryEscape(remove), "").fails(http.StatusMethodNotAllowed, codeBadRequest, "POST")
	r.post(remove, "Origin: https://other.example").fails(http.StatusForbidden, codeForbidden, "other sites")
	r.post(remove, "Sec-Fetch-Site: cross-site").fails(http.StatusForbidden, codeForbidden, "other sites")
	r.post(remove, "Origin: "+r.base).succeeds()
	r.send(http.MethodGet, "/graphql?query={__typename}", "", "Sec-Fetch-Site: cross-site").fails(http.StatusForbidden, codeForbidden, "other sites")
	r.send(http.MethodGet, "/graphql?query={__typename}", "", "Sec-Fetch-Site: none").succeeds()
	if preflight := r.send(http.MethodOptions, "/graphql", "", "Origin: https://other.example"); preflight.header.Get("Access-Control-Allow-Origin") != "" {
		t.Errorf("the headers are %v", preflight.header)
	}
}
