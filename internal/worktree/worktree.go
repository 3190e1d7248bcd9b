// Package worktree finds the folder that bounds what is read when no root is given.
package worktree

import (
	"os"
	"path/filepath"
)

// Of gives the git work tree that holds folder, or folder itself if there is none.
func Of(folder string) string {
	for dir := folder; ; dir = filepath.Dir(dir) {
		if _, err := os.Lstat(filepath.Join(dir, ".git")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			return folder
		}
	}
}
