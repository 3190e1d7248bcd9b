package memory

/*
#include <malloc.h>
#include <sys/resource.h>

// glibc reserves 64 MiB of address space for each thread's allocations, and threads start before main.
__attribute__((constructor)) static void share_one_arena(void) {
#ifdef M_ARENA_MAX
	struct rlimit space;
	if (getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY) mallopt(M_ARENA_MAX, 1);
#endif
}
*/
import "C"

import (
	"math"
	"os"
	"strconv"
	"strings"
	"syscall"
)

// The fields of /proc/self/statm.
const (
	addressSpace = 0
	resident     = 1
	data         = 5
)

func ceilings() []ceiling {
	var found []ceiling
	add := func(setBy string, limit int64, field int) {
		if limit > 0 && limit < math.MaxInt64/2 {
			used := func() int64 { return number("/proc/self/statm", field) * int64(os.Getpagesize()) }
			found = append(found, ceiling{setBy, limit, used})
		}
	}
	add("ulimit -v", resourceLimit(syscall.RLIMIT_AS), addressSpace)
	add("ulimit -d", resourceLimit(syscall.RLIMIT_DATA), data)
	add("the container", number("/sys/fs/cgroup/memory.max", 0), resident)
	add("the container", number("/sys/fs/cgroup/memory/memory.limit_in_bytes", 0), resident)
	return found
}

func resourceLimit(resource int) int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil {
		return 0
	}
	return int64(min(limit.Cur, math.MaxInt64))
}

// number reads a field of one of the kernel's files. It is 0 if there is none, or it says "max".
func number(file string, field int) int64 {
	content, _ := os.ReadFile(file) //nolint:gosec // The names are constants.
	fields := strings.Fields(string(content))
	if field >= len(fields) {
		return 0
	}
	value, _ := strconv.ParseInt(fields[field], 10, 64)
	return value
}
