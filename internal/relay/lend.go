package relay

import (
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"time"
)

// drainTime is how long a server that stops lets the calls under way go on.
const drainTime = 10 * time.Second

// lend answers other processes' calls until stop is called.
func (s *Store) lend() (stop func(), err error) {
	self := &note{
		Holder: s.options.Self, Process: os.Getpid(), Protocol: protocol(), Kinds: s.options.Kinds.Fingerprint(), Key: newCredential(),
	}
	config, err := self.Key.tlsConfig()
	if err != nil {
		return nil, err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	self.Port = listener.Addr().(*net.TCPAddr).Port
	withdraw, err := self.post(s.options.Dir)
	if err != nil {
		listener.Close()
		return nil, err
	}
	server := &http.Server{
		Handler: answer(s, self), TLSConfig: config, ReadHeaderTimeout: silence,
		ErrorLog: log.New(io.Discard, "", 0), // A stranger's failed handshake is no news.
	}
	go func() { _ = server.ServeTLS(listener, "", "") }()
	return func() {
		withdraw()
		// A command need not wait, since its guests make their calls again.
		if self.Server {
			drain, cancel := context.WithTimeout(context.Background(), drainTime)
			defer cancel()
			_ = server.Shutdown(drain)
		}
		server.Close()
	}, nil
}
