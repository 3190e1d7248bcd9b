//go:build external

package external

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestPrewarmWrapper(t *testing.T) {
	dir := t.TempDir()
	modules, err := filepath.Abs("node_modules")
	if err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink(modules, filepath.Join(dir, "node_modules")); err != nil {
		t.Fatal(err)
	}
	wrapper := filepath.Join(dir, "prewarm.cjs")
	runSvcgraph(t, "prewarm", "testdata/prewarm", "--format", "js", "-o", wrapper)

	t.Run("under Node", func(t *testing.T) {
		node := exec.CommandContext(t.Context(), "node", "--test", "testdata/prewarm/wrapper.test.cjs")
		node.Env = []string{
			"PATH=" + os.Getenv("PATH"), "HOME=" + dir, "WRAPPER=" + wrapper,
			"AWS_REGION=us-east-1", "AWS_ACCESS_KEY_ID=dummy", "AWS_SECRET_ACCESS_KEY=dummy", "AWS_EC2_METADATA_DISABLED=true",
		}
		outputOf(t, node)
	})

	t.Run("its types are strict", func(t *testing.T) {
		tsc := exec.CommandContext(t.Context(), filepath.Join(modules, ".bin", "tsc"),
			"--noEmit", "--strict", "--allowJs", "--checkJs", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", wrapper)
		tsc.Dir = dir
		outputOf(t, tsc)
	})
}
