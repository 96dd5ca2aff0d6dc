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

func otherSite() *refusal {
	return refuse(http.StatusForbidden, codeForbidden, "requests from pages of other sites are not allowed; see serve --allow-origin")
}

// share lets pages of the named origins read the answers. Other pages may not
// even send a GET: they could not read its answer, but they could time it.
func (a *access) share(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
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
		} else if origins.Check(&http.Request{Method: http.MethodPost, Host: r.Host, URL: r.URL, Header: r.Header}) != nil {
			otherSite().write(w)
			return
		}
		next.ServeHTTP(w, r)
	})
}
