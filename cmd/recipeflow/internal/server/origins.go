package server

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

// ParseOrigin returns an origin in the form that browsers send.
func ParseOrigin(text string) (string, error) {
	origin := strings.ToLower(strings.TrimSuffix(strings.TrimSpace(text), "/"))
	address, err := url.Parse(origin)
	if err != nil || address.Hostname() == "" || strings.Contains(origin, "*") ||
		origin != "http://"+address.Host && origin != "https://"+address.Host {
		return "", fmt.Errorf("%q is not an origin, such as https://app.example.com", text)
	}
	return strings.TrimSuffix(origin, map[string]string{"http": ":80", "https": ":443"}[address.Scheme]), nil
}

// trusts reports whether the request comes from a page of an origin that was named.
func (a *access) trusts(r *http.Request) bool {
	return slices.Contains(a.origins, r.Header.Get("Origin"))
}

// share lets pages of the named origins read the answers.
func (a *access) share(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Add("Vary", "Origin")
		if a.trusts(r) {
			header.Set("Access-Control-Allow-Origin", r.Header.Get("Origin"))
			if r.Method == http.MethodOptions {
				header.Set("Access-Control-Allow-Methods", "GET, POST")
				header.Set("Access-Control-Allow-Headers", "Authorization, Content-Type")
				header.Set("Access-Control-Max-Age", "600")
				w.WriteHeader(http.StatusNoContent)
				return
			}
		}
		next.ServeHTTP(w, r)
	})
}
