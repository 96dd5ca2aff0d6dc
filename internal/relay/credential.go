package relay

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"errors"
)

// credential is the seed of a key that both ends must prove they have. Whoever
// else owns the port, or connects to it, gets no further than the handshake.
type credential []byte

func newCredential() credential {
	seed := make(credential, ed25519.SeedSize)
	rand.Read(seed)
	return seed
}

// tlsConfig serves for either end.
func (c credential) tlsConfig() (*tls.Config, error) {
	if len(c) != ed25519.SeedSize {
		return nil, errors.New(noteName + " has no key")
	}
	key := ed25519.NewKeyFromSeed(c)
	public := key.Public().(ed25519.PublicKey)
	blank := new(x509.Certificate)
	certificate, err := x509.CreateCertificate(rand.Reader, blank, blank, public, key)
	if err != nil {
		return nil, err
	}
	return &tls.Config{
		MinVersion:             tls.VersionTLS13,
		Certificates:           []tls.Certificate{{Certificate: [][]byte{certificate}, PrivateKey: key}},
		SessionTicketsDisabled: true,
		// The key is pinned, in place of an authority, a name and dates.
		ClientAuth:         tls.RequireAnyClientCert,
		InsecureSkipVerify: true,
		VerifyConnection: func(state tls.ConnectionState) error {
			if len(state.PeerCertificates) == 0 || !public.Equal(state.PeerCertificates[0].PublicKey) {
				return errors.New("the other end has another key")
			}
			return nil
		},
	}, nil
}
