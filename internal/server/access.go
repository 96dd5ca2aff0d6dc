package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"net"
	"net/http"
	"strings"
)

// IsLoopback reports whether only this machine can reach an address.
func IsLoopback(address net.Addr) bool {
	tcp, ok := address.(*net.TCPAddr)
	return ok && tcp.IP.IsLoopback()
}

// access decides who may read and who may write.
type access struct {
	loopback bool // of the listener
	hosts    []string
	origins  []string
	token    string
	// The settings that narrow it further.
	tokenToRead, readOnly bool
}

// guard keeps pages of other sites out.
func (a *access) guard(next http.Handler) http.Handler {
	origins := http.NewCrossOriginProtection()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		switch {
		case !a.answersTo(hostName(r)):
			refuse(http.StatusForbidden, codeForbidden,
				"this server does not answer to the host name %q; see serve --allow-host", hostName(r)).write(w)
		case origins.Check(r) != nil && !a.trusts(r):
			otherSite().write(w)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// private asks for the token, if reading needs it.
func (a *access) private(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if a.tokenToRead && !a.bearsToken(r) {
			refuse(http.StatusUnauthorized, codeUnauthenticated,
				"this server is private, and needs its token in the header Authorization: Bearer TOKEN").write(w)
			return
		}
		next.ServeHTTP(w, r)
	})
}

func (a *access) checkMutation(r *http.Request) *refusal {
	switch {
	case a.readOnly:
		return refuse(http.StatusForbidden, codeForbidden, "this server is read-only")
	case a.token != "" && !a.bearsToken(r):
		return refuse(http.StatusUnauthorized, codeUnauthenticated,
			"a mutation needs the server's token, in the header Authorization: Bearer TOKEN")
	// Any other name on a loopback listener means that a proxy is letting the world in.
	case a.token == "" && (!a.loopback || !isLocal(hostName(r))):
		return refuse(http.StatusForbidden, codeForbidden,
			"mutations are off, because the server is not on loopback and was started without RECIPEFLOW_TOKEN")
	}
	return nil
}

func (a *access) bearsToken(r *http.Request) bool {
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	// Digests are of one length, so the comparison tells nothing of the token's.
	given, wanted := sha256.Sum256([]byte(strings.TrimSpace(token))), sha256.Sum256([]byte(a.token))
	return a.token != "" && strings.EqualFold(scheme, "Bearer") && subtle.ConstantTimeCompare(given[:], wanted[:]) == 1
}
