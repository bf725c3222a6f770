package workbench

import (
	"embed"
	"io/fs"
	"net/http"
	"path"
	"strings"
	"sync"
)

//go:embed pages/*.html pages/*.svg pages/style pages/lib pages/parts pages/views pages/*.js
var pages embed.FS

// pageTypes is fixed here, since some systems' own tables give scripts a type that browsers refuse.
var pageTypes = map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

// addPages routes each embedded file, and gives the one page at the address of each view in pages/views.
func (s *Server) addPages() {
	serve := func(route, name string) {
		s.routes.HandleFunc("GET "+route, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Type", pageTypes[path.Ext(name)]+"; charset=utf-8")
			http.ServeFileFS(w, r, pages, name)
		})
	}
	serve("/{$}", "pages/index.html")
	_ = fs.WalkDir(pages, "pages", func(name string, entry fs.DirEntry, _ error) error { // embedded files are always there
		if !entry.IsDir() {
			serve("/"+name, name)
		}
		if view, isView := strings.CutPrefix(name, "pages/views/"); isView {
			serve("/"+strings.TrimSuffix(view, ".js"), "pages/index.html")
		}
		return nil
	})
	document := sync.OnceValue(OpenAPI)
	s.routes.HandleFunc("GET /openapi.json", func(w http.ResponseWriter, _ *http.Request) { writeJSON(w, http.StatusOK, document()) })
	s.routes.HandleFunc("/api/", func(w http.ResponseWriter, _ *http.Request) {
		writeError(w, refuse(http.StatusNotFound, "request", "there is no operation with that method and path", "/openapi.json lists them"))
	})
}
