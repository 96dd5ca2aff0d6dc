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
	r.post(count, "Host: any.example").succeeds()
	for _, header := range []string{"Host: localhost", "Authorization: Bearer ", "Authorization: Bearer guess"} {
		r.post(remove, header).fails(http.StatusForbidden, codeForbidden, "RECIPEFLOW_TOKEN")
	}
	r.Hosts = []string{"recipes.example"}
	r.start().post(count, "Host: any.example").fails(http.StatusForbidden, codeForbidden, "--allow-host")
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
	if preflight := r.send(http.MethodOptions, "/graphql", "", "Origin: https://other.example"); preflight.header.Get("Access-Control-Allow-Origin") != "" {
		t.Errorf("the headers are %v", preflight.header)
	}
}
