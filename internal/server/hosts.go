package server

import (
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// unownedDomains are set aside for private networks, so no site can have a name in them.
var unownedDomains = []string{".local", ".internal", ".home.arpa"}

// ParseHost returns a host name in the form in which requests are compared with it, which has no port.
func ParseHost(text string) (string, error) {
	name := hostName(&http.Request{Host: strings.TrimSpace(text)})
	if name == "" || strings.ContainsAny(name, "/*@ ") {
		return "", fmt.Errorf("%q is not a host name, such as recipes.example.com", text)
	}
	return name, nil
}

// answersTo defeats DNS rebinding, in which another site points its own name at this server.
func (a *access) answersTo(host string) bool {
	if _, err := netip.ParseAddr(host); err == nil || isLocal(host) {
		return true
	}
	return !a.loopback && isUnowned(host) ||
		slices.ContainsFunc(a.hosts, func(allowed string) bool { return strings.EqualFold(allowed, host) })
}

func isUnowned(host string) bool {
	return !strings.Contains(host, ".") ||
		slices.ContainsFunc(unownedDomains, func(domain string) bool { return strings.HasSuffix(host, domain) })
}

func hostName(r *http.Request) string {
	return strings.ToLower(strings.TrimSuffix((&url.URL{Host: r.Host}).Hostname(), "."))
}

func isLocal(host string) bool {
	if address, err := netip.ParseAddr(host); err == nil {
		return address.IsLoopback()
	}
	return host == "localhost" || strings.HasSuffix(host, ".localhost")
}
