//go:build !linux && !darwin

package facts

import "errors"

func exchange(_, _ string) error { return errors.ErrUnsupported }
