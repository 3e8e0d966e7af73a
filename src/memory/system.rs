//! How much memory the machine, the container and `ulimit` allow this process.

use std::fs::read_to_string;
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use crate::cancellation::Uncancellable;

/// The machine's memory and swap, or the limit of the process's control group if that is less.
pub fn memory() -> u64 {
    // Not a `Lazy`, which a forked child could inherit half made.
    static BYTES: AtomicU64 = AtomicU64::new(0);
    if BYTES.load(Relaxed) == 0 {
        let _uncancellable = Uncancellable::enter();
        let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
        let limit = group_limit(&groups, Path::new("/sys/fs/cgroup")).unwrap_or(u64::MAX);
        BYTES.store(machine().min(limit).max(1), Relaxed);
    }
    BYTES.load(Relaxed)
}

/// What `ulimit -v` and `ulimit -d` allow now.
pub fn address_space() -> u64 {
    let limits = [libc::RLIMIT_AS, libc::RLIMIT_DATA].map(|resource| {
        let mut limit = libc::rlimit { rlim_cur: u64::MAX, rlim_max: u64::MAX };
        // SAFETY: `limit` is writable.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur
    });
    limits[0].min(limits[1])
}

fn machine() -> u64 {
    // SAFETY: sysinfo fills a plain struct of integers, for which zero is valid.
    let (status, info) = unsafe {
        let mut info = std::mem::zeroed();
        (libc::sysinfo(&mut info), info)
    };
    let bytes = (info.totalram + info.totalswap) * u64::from(info.mem_unit);
    if status == 0 { bytes } else { 1 << 48 }
}

/// The least limit of the `groups` and of those above them. A container may see its own group as
/// the root, whatever path it is told.
fn group_limit(groups: &str, mount: &Path) -> Option<u64> {
    let limit_of = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (root, file) = match controllers {
            "" => (mount.to_owned(), "memory.max"),
            _ if controllers.split(',').any(|it| it == "memory") => {
                (mount.join("memory"), "memory.limit_in_bytes")
            }
            _ => return None,
        };
        let read =
            |group: &Path| read_to_string(root.join(group).join(file)).ok()?.trim().parse().ok();
        Path::new(group.trim_start_matches('/')).ancestors().filter_map(read).min()
    };
    groups.lines().filter_map(limit_of).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_limit_on_the_way_to_the_root_counts() {
        let mount = std::env::temp_dir().join(format!("texelgl-groups-{}", std::process::id()));
        for (file, text) in [
            ("memory.max", "9000\n"),
            ("pod/memory.max", "5000\n"),
            ("pod/job/memory.max", "max\n"),
            ("memory/memory.limit_in_bytes", "7000\n"),
        ] {
            std::fs::create_dir_all(mount.join(file).parent().unwrap()).unwrap();
            std::fs::write(mount.join(file), text).unwrap();
        }
        assert_eq!(group_limit("0::/pod/job\n", &mount), Some(5000));
        assert_eq!(group_limit("0::/\n", &mount), Some(9000));
        assert_eq!(
            group_limit("5:cpu:/pod\n4:blkio,memory:/docker/1f\n0::/\n", &mount),
            Some(7000)
        );
        assert_eq!(group_limit("5:cpu:/pod\nnonsense\n", &mount), None);
        std::fs::remove_dir_all(mount).unwrap();
    }
}
