//go:build unix

package pgtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

// Restart stops the server as a crash would, and returns once it is back. Every connection breaks, so a test that
// calls it must not be parallel. It skips the test unless the server is the throwaway one.
func Restart(t testing.TB) {
	t.Helper()
	var cluster, data, bin string
	execute(t, "SELECT current_setting('cluster_name')", &cluster)
	if cluster != "inforce-test" {
		t.Skip("restarts only the server of make test-postgres")
	}
	execute(t, "SELECT current_setting('data_directory'), setting FROM pg_config WHERE name = 'BINDIR'", &data, &bin)
	info, err := os.Stat(data)
	if err != nil {
		t.Fatal(err)
	}
	home := filepath.Dir(data)
	restart := exec.Command(filepath.Join(bin, "pg_ctl"), "restart", "--wait", "--mode", "immediate",
		"--pgdata", data, "--log", filepath.Join(home, "log"))
	restart.Dir = home
	if owner, ok := info.Sys().(*syscall.Stat_t); ok && os.Getuid() == 0 {
		restart.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}
	}
	if output, err := restart.CombinedOutput(); err != nil {
		t.Fatalf("pg_ctl restart: %v\n%s", err, output)
	}
}
