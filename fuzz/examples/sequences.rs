//! The seeded checks, and playing a sequence from a file. It is an example because cargo-fuzz takes
//! every binary for a target.

use std::ops::Range;
use std::process::{Child, Command, Stdio};

use texelgl_fuzz::generator::{functions_left_out, generate, topics};
use texelgl_fuzz::{round_trip, verdict};

const USAGE: &str = "usage: sequences check SEEDS | play FILE... | show TOPIC SEED [starved]";

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let number = |text: &str| text.parse().expect(USAGE);
    let is_starved = arguments.last().is_some_and(|it| it == "starved");
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["check", seeds] => check(number(seeds)),
        ["hashes", topic, first, end, ..] => report(topic, number(first)..number(end), is_starved),
        ["show", topic, seed, ..] => print!("{}", sequence(topic, number(seed), is_starved)),
        ["play", ref files @ ..] => files.iter().copied().for_each(play),
        _ => {
            eprintln!("{USAGE}");
            std::process::exit(2)
        }
    }
}

fn play(file: &str) {
    let summary = verdict::judge(&std::fs::read_to_string(file).expect(file));
    assert!(summary.done > 0, "{file} has no call that works");
    println!("ok {file}: {} calls done", summary.done);
}

/// For the odd seeds only every fifth call is starved, since a draw that runs out ends the
/// comparison.
fn sequence(topic: &str, seed: u64, is_starved: bool) -> String {
    let starves =
        |index: u64| is_starved && (seed.is_multiple_of(2) || (index + seed).is_multiple_of(5));
    let line = |(index, line)| format!("{}{line}\n", if starves(index) { "starve\n" } else { "" });
    (0..).zip(generate(topic, seed).lines()).map(line).collect()
}

/// Names each seed before it is played, so that a crash can be traced.
fn report(topic: &str, seeds: Range<u64>, is_starved: bool) {
    for seed in seeds {
        println!("{topic} {seed}");
        let summary = verdict::judge(&sequence(topic, seed, is_starved));
        println!("{} {}", summary.shortages, summary.hash.unwrap_or(0));
    }
}

fn check(seeds: u64) {
    assert_eq!(functions_left_out(), [""; 0], "topics.txt must have every function");
    for topic in topics() {
        // The library reads its settings once, so each has a process.
        let start = |[level, threads, feeding]: [&str; 3]| {
            let mut command = Command::new(std::env::current_exe().unwrap());
            command.args(["hashes", topic, "0", &seeds.to_string(), feeding]);
            command.env("TEXELGL_SIMD", level).env("TEXELGL_THREADS", threads);
            command.stdout(Stdio::piped()).spawn().unwrap()
        };
        let settings = [["scalar", "1", "fed"], ["", "3", "fed"], ["", "2", "starved"]];
        let [scalar, vector, starved] = settings.map(start).map(results);
        let count = compare(&scalar, &vector, "vector code");
        println!("ok {topic}: {count} sequences give the same in scalar and in vector code");
        let count = compare(&scalar, &starved, "running out of memory");
        let shortages: u64 = starved.iter().map(|it| it[0]).sum();
        assert!(shortages > 0, "no allocation failed, so the library does not use our malloc");
        println!(
            "ok {topic}: {shortages} calls ran out of memory; {count} sequences went on to the same end"
        );
    }
    (0..seeds).for_each(round_trip::check);
    println!("ok {seeds} round trips");
}

/// For each seed, the shortages and the hash.
fn results(child: Child) -> Vec<[u64; 2]> {
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8(output.stdout).unwrap();
    let last = text.lines().last().unwrap_or_default();
    assert!(output.status.success(), "{}; see `sequences show {last} [starved]`", output.status);
    let numbers =
        |line: &str| line.split_once(' ').map(|(a, b)| [a, b].map(|it| it.parse().unwrap()));
    text.lines().skip(1).step_by(2).filter_map(numbers).collect()
}

/// How many sequences both have a hash for.
fn compare(ones: &[[u64; 2]], others: &[[u64; 2]], cause: &str) -> usize {
    let pairs = ones.iter().zip(others).map(|(one, other)| [one[1], other[1]]).enumerate();
    let whole: Vec<_> = pairs.filter(|(_, hashes)| !hashes.contains(&0)).collect();
    for (seed, [one, other]) in &whole {
        assert_eq!(one, other, "{cause} changes what seed {seed} gives");
    }
    assert!(10 * whole.len() >= ones.len(), "too few sequences could be compared");
    whole.len()
}
