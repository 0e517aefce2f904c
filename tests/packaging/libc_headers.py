"""The headers of C11 and POSIX, and those that glibc, musl, the BSDs and macOS commonly add."""

from pathlib import Path

NAMES = """
    assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign
    stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar
    wchar wctype

    aio arpa/inet cpio dirent dlfcn fcntl fmtmsg fnmatch ftw glob grp iconv langinfo libgen monetary
    mqueue netdb netinet/in netinet/tcp nl_types poll pthread pwd regex sched search semaphore spawn
    strings sys/ipc sys/mman sys/msg sys/resource sys/select sys/sem sys/shm sys/socket sys/stat
    sys/statvfs sys/time sys/times sys/types sys/uio sys/un sys/utsname sys/wait net/if syslog tar
    termios ulimit unistd utime utmpx wordexp

    alloca argp byteswap elf endian err error execinfo fts getopt ifaddrs link malloc obstack paths
    sys/endian sys/epoll sys/event sys/file sys/ioctl sys/mount sys/param sys/queue sys/random
    sys/syscall sys/sysctl sys/sysmacros sys/tree sysexits
""".split()


def include_all(folder: Path) -> list[str]:
    """Flags that put each of them that the system has, with its extensions, ahead of a source."""
    header = folder / "libc_headers.h"
    header.write_text(
        "#pragma GCC system_header\n"
        + "".join(f"#if __has_include(<{n}.h>)\n#include <{n}.h>\n#endif\n" for n in NAMES)
    )
    return ["-D_GNU_SOURCE", "-include", str(header)]
