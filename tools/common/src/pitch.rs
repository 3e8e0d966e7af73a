//! Telling the distance between rows from the data. In a picture each row resembles the one above
//! it, and only at the true pitch.

use std::collections::HashMap;

const SAMPLED_ROWS: usize = 48;
/// Differences are counted in 256ths of a byte's step.
pub const STEP: u64 = 256;
/// The most that two bytes may differ and still be alike.
const MOST_SEAM: u64 = 48 * STEP;
/// Fewer bytes than this can resemble each other by chance.
pub const LEAST_EVIDENCE: usize = 40;

fn sampled(rows: usize) -> impl Iterator<Item = usize> {
    let step = (rows / SAMPLED_ROWS).max(1);
    // Uneven steps keep clear of a pattern's period.
    (0..rows.saturating_sub(1) / step).map(move |index| index * step + index * index / 3 % step)
}

fn difference(left: &[u8], right: &[u8]) -> u64 {
    left.iter().zip(right).map(|(left, right)| u64::from(left.abs_diff(*right))).sum()
}

/// The mean difference between a byte and the one below it.
pub fn roughness(bytes: &[u8], row_bytes: usize, pitch: usize, rows: usize) -> u64 {
    let row = |y: usize| &bytes[y * pitch..][..row_bytes];
    let sum: u64 = sampled(rows).map(|y| difference(row(y), row(y + 1))).sum();
    sum * STEP / (sampled(rows).count() * row_bytes).max(1) as u64
}

/// Whether the row at `end` differs from the one before it by more than is `usual`.
pub fn breaks_off(bytes: &[u8], end: usize, row_bytes: usize, usual: u64) -> bool {
    let next = &bytes[end..bytes.len().min(end + row_bytes)];
    difference(&bytes[end - row_bytes..], next) * STEP > usual * next.len() as u64
}

/// Whether the data stops exactly at `end`, and only zeros follow, as they do a static array.
pub fn stops_at(bytes: &[u8], end: usize, pixel_bytes: usize) -> bool {
    let (data, rest) = bytes.split_at(end);
    let has_data = |bytes: &[u8]| bytes.iter().any(|byte| *byte != 0);
    rest.len() >= 3 && !has_data(rest) && has_data(&data[end - pixel_bytes..])
}

/// Whether rows of `width` pixels that are read `pitch` apart were written `row_bytes` apart.
pub fn looks_tight(
    bytes: &[u8],
    [width, rows]: [usize; 2],
    row_bytes: usize,
    pitch: usize,
) -> bool {
    let is_mostly_picture = (1..=row_bytes / 4).contains(&pitch.saturating_sub(row_bytes));
    if !is_mostly_picture || rows < 3 || row_bytes * rows < LEAST_EVIDENCE {
        return false;
    }
    let pixel_bytes = row_bytes / width;
    lines_up_tight(bytes, row_bytes, pitch, rows)
        || has_seams_within(bytes, pixel_bytes, row_bytes, pitch, rows)
        || stops_at(bytes, row_bytes * rows, pixel_bytes) && runs_on(bytes, row_bytes, pitch, rows)
}

/// Whether the step from one row's end to the next one's start falls inside the padded rows. That
/// tells where rows of one shade begin, which line up at any pitch.
fn has_seams_within(
    bytes: &[u8],
    pixel: usize,
    row_bytes: usize,
    pitch: usize,
    rows: usize,
) -> bool {
    let (mut votes, mut against) = (0, 0);
    for y in sampled(rows).map(|y| y + 1).filter(|y| y * pitch + row_bytes <= rows * row_bytes) {
        let start = y * pitch;
        let seam = start.next_multiple_of(row_bytes);
        let edges = |from: usize, to: usize| {
            let part = &bytes[from..to];
            difference(part, part.get(pixel..).unwrap_or_default())
        };
        // The padding before the row counts too: filler there would be an edge.
        let from = (start - (pitch - row_bytes)).max(seam - row_bytes);
        let elsewhere = edges(from, seam) + edges(seam, start + row_bytes);
        votes += usize::from(elsewhere == 0 && edges(start, start + row_bytes) > 0);
        against += usize::from(elsewhere > 0);
    }
    votes >= 2 && against == 0
}

/// Whether the would-be padding is picture, and the zeros at the end are not.
fn runs_on(bytes: &[u8], row_bytes: usize, pitch: usize, rows: usize) -> bool {
    let end = row_bytes * rows;
    let starts = (row_bytes..=end - (pitch - row_bytes)).step_by(pitch);
    let paddings: Vec<_> = starts.map(|start| &bytes[start..][..pitch - row_bytes]).collect();
    let is_varied = paddings.iter().any(|padding| *padding != paddings[0]);
    let is_flat = bytes[..end].iter().all(|byte| *byte == bytes[0]);
    // A dark corner of the picture would have dark above it.
    let above = &bytes[end - pitch..end.min(bytes.len() - pitch)];
    let lit = above.iter().filter(|byte| **byte != 0).count();
    !end.is_multiple_of(pitch) && (is_varied || is_flat) && 5 * lit >= 2 * above.len()
}

/// Whether each row resembles the one above it better when they are tight.
fn lines_up_tight(bytes: &[u8], row_bytes: usize, pitch: usize, rows: usize) -> bool {
    let as_tight = roughness(bytes, row_bytes, row_bytes, rows);
    // Each pair of rows has a vote, since a few hard edges would swamp a mean.
    let (mut voters, mut votes) = (0, 0);
    for y in sampled(rows) {
        let [tight, padded] = [row_bytes, pitch]
            .map(|pitch| difference(&bytes[y * pitch..][..row_bytes], &bytes[(y + 1) * pitch..]));
        voters += usize::from(tight != padded);
        votes += usize::from(8 * tight < 7 * padded);
    }
    let is_carried = 3 * votes >= 2 * voters && votes * row_bytes >= LEAST_EVIDENCE;
    if !is_carried || as_tight >= roughness(bytes, row_bytes, pitch, rows) {
        return false;
    }
    // A slanted pattern can be smoother when sheared, so the would-be padding must look like
    // picture too: not the same filler in every row, and like the bytes above it.
    let starts = (0..rows - 1).map(|y| y * pitch + row_bytes);
    let starts = starts.filter(|start| start + pitch - row_bytes <= row_bytes * rows);
    let (mut fillers, mut blending, mut count) = (HashMap::<_, u64>::new(), 0, 0);
    for start in starts {
        let padding = &bytes[start..][..pitch - row_bytes];
        *fillers.entry(padding).or_default() += 1;
        let seam = difference(padding, &bytes[start - row_bytes..]) * STEP / padding.len() as u64;
        blending += u64::from(seam <= (2 * as_tight + 2 * STEP).min(MOST_SEAM));
        count += 1;
    }
    let is_filler = fillers.values().any(|times| 10 * times >= 9 * count);
    // A few stray bytes can blend by chance with a rough picture.
    let is_enough = blending >= 6 || blending == count && as_tight < MOST_SEAM;
    !is_filler && is_enough && 4 * blending >= 3 * count
}

#[cfg(test)]
mod tests {
    use super::*;

    type Picture = fn(usize, usize, usize) -> usize;

    fn noise(seed: usize) -> usize {
        let mixed = (seed + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        (mixed ^ mixed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 40
    }

    const NATURAL: [Picture; 4] = [
        |x, y, c| [2 * x, 3 * y, 128][c],
        |x, y, c| 40 * c + x + y / 2 + noise(x * 999 + y * 7 + c) % 4,
        |x, y, c| (x / 8 + y / 8) % 2 * [250, 120, 30][c],
        |_, _, c| [200, 30, 90][c],
    ];
    const AWKWARD: [Picture; 10] = [
        |x, y, _| x + y,
        |x, y, _| (x + y) % 2 * 255,
        |x, y, _| (x + 3 * y) / 4 % 2 * 255,
        |x, y, _| usize::from(x + y == 30) * 255,
        |x, y, c| noise(x * 4099 + y * 3 + c),
        |_, _, _| 0,
        |_, _, _| 0xCD,
        |_, y, _| 7 * y,
        |_, y, _| usize::from(y < 4) * 255,
        |x, y, _| usize::from(x + y < 40) * 255,
    ];

    /// Judges a picture whose rows are padded by `filler`, or else not at all.
    fn judge(
        picture: Picture,
        [width, height, channels]: [usize; 3],
        filler: Option<fn(usize) -> usize>,
    ) -> bool {
        let (row_bytes, mut bytes) = (width * channels, Vec::new());
        let pitch = row_bytes.next_multiple_of(4);
        for y in 0..height {
            bytes.extend((0..row_bytes).map(|it| picture(it / channels, y, it % channels) as u8));
            bytes.extend(
                filler
                    .iter()
                    .flat_map(|fill| (row_bytes..pitch).map(move |it| fill(y * pitch + it) as u8)),
            );
        }
        bytes.resize(pitch * height, 0);
        looks_tight(&bytes[..pitch * (height - 1) + row_bytes], [width, height], row_bytes, pitch)
    }

    #[test]
    fn tight_rows_are_found() {
        for (index, picture) in NATURAL.into_iter().enumerate() {
            for size in [[101, 64, 3], [50, 50, 3], [33, 9, 3]] {
                assert!(judge(picture, size, None), "picture {index} at {size:?}");
            }
        }
        assert!(judge(|x, y, c| [7 * x, 13 * y, 5 * (x + y)][c], [101, 50, 3], None));
        assert!(judge(|x, y, c| [x, y, x ^ y][c], [101, 101, 3], None));
        assert!(judge(|x, _, c| usize::from(x / 10 % 3 == c) * 255, [101, 20, 3], None));
        assert!(judge(|_, y, c| usize::from(y / 4 % 3 == c) * 255, [101, 32, 3], None));
        assert!(judge(|x, y, _| (x / 8 + y / 8) % 2 * 255, [101, 64, 3], None));
        assert!(judge(|x, y, _| (x / 4 + y / 4) % 2 * 255, [101, 101, 3], None));
        assert!(judge(|x, y, c| (x / 10 + y / 10 + c) % 2 * 255, [101, 8, 3], None));
        assert!(judge(|x, y, _| x + y, [101, 64, 3], None));
        assert!(judge(NATURAL[0], [103, 40, 3], None));
        assert!(judge(NATURAL[2], [101, 40, 1], None));
    }

    #[test]
    fn tight_rows_that_do_not_line_up_are_found() {
        let pictures: [Picture; 4] =
            [AWKWARD[4], |x, y, c| 7 * (303 * y + 3 * x + c) + 3, |_, y, _| 2 * y, |_, _, _| 200];
        for (index, picture) in pictures.into_iter().enumerate() {
            for size in [[101, 64, 3], [101, 4, 3], [333, 401, 3], [30, 20, 1]] {
                assert!(judge(picture, size, None), "picture {index} at {size:?}");
            }
        }
    }

    #[test]
    fn padded_rows_raise_nothing() {
        let fillers: [fn(usize) -> usize; 3] = [|_| 0, |_| 0xCD, noise];
        for (index, picture) in NATURAL.into_iter().chain(AWKWARD).enumerate() {
            for width in 1..70 {
                for size in [[width, 5, 3], [width, 37, 3], [width, 37, 2], [width, 64, 1]] {
                    let is_found = fillers.map(|filler| judge(picture, size, Some(filler)));
                    assert_eq!(is_found, [false; 3], "picture {index} at {size:?}");
                }
            }
        }
    }
}
