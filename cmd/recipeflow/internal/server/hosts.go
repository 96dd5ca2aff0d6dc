package server

import (
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// unownedDomains are set aside for private networks, so no site can have a name in them.
var unownedDomains = []string{".local", ".internal", ".home.arpa"}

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
