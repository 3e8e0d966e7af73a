//! Learning whether memory can be read without touching it, and allocating without aborting.

use std::ops::Range;
use std::os::fd::AsRawFd;

use texelgl_common::pixel::Span;

/// The smallest page of any processor.
const PAGE: usize = 4096;
/// The most pieces in one `writev`.
const BATCH: usize = 1024;

pub fn zeros(length: usize) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(length).ok()?;
    bytes.resize(length, 0);
    Some(bytes)
}

pub fn is_readable(range: Range<usize>) -> bool {
    first_unreadable(range).is_none()
}

/// The room in the block at `pointer`, if it is the one that `malloc(length)` gives. glibc keeps
/// a block's size just before it, and other memory will hardly have that very number there.
pub fn block_made_for(pointer: usize, length: usize) -> Option<usize> {
    const WORD: usize = size_of::<usize>();
    const IS_MAPPED: usize = 2;
    let header = pointer.checked_sub(WORD).filter(|_| pointer.is_multiple_of(2 * WORD))?;
    // SAFETY: it is read only if it is readable, and it is aligned.
    let word = is_readable(header..pointer)
        .then(|| unsafe { (header as *const usize).read_volatile() })?;
    let (size, needed) = (word & !7, length.checked_add(WORD)?.checked_next_multiple_of(2 * WORD)?);
    if word & IS_MAPPED != 0 {
        let pages = needed.checked_add(WORD)?.checked_next_multiple_of(PAGE)?;
        return (size == pages && pointer % PAGE == 2 * WORD).then(|| size - 2 * WORD);
    }
    // A free block is not split for a remainder of two words.
    (size == needed || size.wrapping_sub(2 * WORD) == needed).then(|| size - WORD)
}

/// The first byte of a span's rows that cannot be read, counted from `pointer`. The gaps between
/// rows may be anything.
pub fn overrun(pointer: usize, span: &Span) -> Option<usize> {
    let at = |offset: usize| pointer.saturating_add(offset);
    let first = first_unreadable(at(span.start)..at(span.end))?;
    if span.grid.row_pitch < PAGE && span.grid.size[2] == 1 {
        return Some(first - pointer);
    }
    let starts = span.grid.rows().map(|(y, z)| at(span.start + span.grid.offset([0, y, z])));
    let rows = starts.map(|start| start..start.saturating_add(span.grid.row_bytes()));
    rows.filter(|row| row.end > first).find_map(first_unreadable).map(|it| it - pointer)
}

fn first_unreadable(range: Range<usize>) -> Option<usize> {
    let first_page = range.start / PAGE * PAGE;
    // One quick call settles the usual case, on Linux 5.14 and later.
    let length = range.end.saturating_sub(first_page);
    // SAFETY: the advice only maps pages in, as reading them would.
    let populate = || unsafe { libc::madvise(first_page as _, length, libc::MADV_POPULATE_READ) };
    if range.is_empty() || populate() == 0 {
        return None;
    }
    let mut pages = (first_page..range.end).step_by(PAGE).map(|page| page.max(range.start));
    loop {
        let batch: Vec<_> = pages.by_ref().take(BATCH).collect();
        if batch.is_empty() {
            return None;
        }
        if !kernel_reads(&batch) {
            return batch.into_iter().find(|address| !kernel_reads(&[*address]));
        }
    }
}

/// Has the kernel copy a byte from each address into a pipe. In doubt, they are readable.
fn kernel_reads(addresses: &[usize]) -> bool {
    let Ok((_reader, writer)) = std::io::pipe() else { return true };
    let bytes: Vec<_> =
        addresses.iter().map(|it| libc::iovec { iov_base: *it as _, iov_len: 1 }).collect();
    // SAFETY: the kernel checks each address.
    match unsafe { libc::writev(writer.as_raw_fd(), bytes.as_ptr(), bytes.len() as i32) } {
        -1 => std::io::Error::last_os_error().raw_os_error() != Some(libc::EFAULT),
        written => written as usize == bytes.len(),
    }
}
