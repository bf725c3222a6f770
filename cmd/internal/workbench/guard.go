package workbench

import (
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// contentPolicy lets a page run only the server's own files, talk only to the server, and turn no string into markup.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

func setSafetyHeaders(h http.Header) {
	h.Set("Content-Security-Policy", contentPolicy)
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Referrer-Policy", "same-origin")
	h.Set("Cross-Origin-Opener-Policy", "same-origin")
	h.Set("Cross-Origin-Resource-Policy", "same-origin")
	h.Set("Cache-Control", "no-store")
}

const minToken = 16

// CheckExposure refuses a token that is short, and a server that others can reach without one. Naming a host counts as
// that, since it is how a proxy passes requests on.
func (c Config) CheckExposure(address net.IP) error {
	switch {
	case c.Token != "" && len(c.Token) < minToken:
		return fmt.Errorf("the token needs at least %d characters", minToken)
	case c.Token == "" && (!address.IsLoopback() || len(c.Hosts) > 0):
		return errors.New("a server that other computers can reach needs a token")
	}
	return nil
}

// checkHost stops another site from reaching the server by pointing its own name at the server's address. That takes a
// name, so a bare address is safe.
func (s *Server) checkHost(r *http.Request) error {
	name := (&url.URL{Host: r.Host}).Hostname()
	address, err := netip.ParseAddr(name)
	if strings.EqualFold(name, "localhost") || s.goesBy(name) || (err == nil && (address.IsLoopback() || s.config.Token != "")) {
		return nil
	}
	return refuse(http.StatusForbidden, "host", "this server does not go by that name", "start it with --host and the name")
}

func (s *Server) goesBy(name string) bool {
	return slices.ContainsFunc(s.config.Hosts, func(host string) bool { return strings.EqualFold(host, name) })
}

// checkCaller admits the workbench's own pages and programs that are not browsers, if they have the token.
func (s *Server) checkCaller(r *http.Request) error {
	if !fromOwnPage(r) {
		return refuse(http.StatusForbidden, "origin", "pages of other sites may not use this server", "")
	}
	if s.config.Token == "" {
		return nil
	}
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	given, wanted := sha256.Sum256([]byte(token)), sha256.Sum256([]byte(s.config.Token))
	if !strings.EqualFold(scheme, "Bearer") || subtle.ConstantTimeCompare(given[:], wanted[:]) != 1 {
		return refuse(http.StatusUnauthorized, "token", "this server needs its access token", "send the header Authorization: Bearer TOKEN")
	}
	return nil
}

func fromOwnPage(r *http.Request) bool {
	if site := r.Header.Get("Sec-Fetch-Site"); site != "" && site != "same-origin" && site != "none" {
		return false
	}
	origin := r.Header.Get("Origin")
	return origin == "" || strings.EqualFold(origin, "http://"+r.Host) || strings.EqualFold(origin, "https://"+r.Host)
}
