//! The seeded checks, and playing a sequence from a file.

use std::collections::BTreeSet;
use std::process::{Command, Stdio};

use texelgl_fuzz::catalog::FUNCTIONS;
use texelgl_fuzz::generator::{functions_left_out, generate, topics};
use texelgl_fuzz::{round_trip, verdict};

const USAGE: &str = "usage: sequences check SEEDS | play FILE... | show TOPIC SEED";

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let number = |text: &str| text.parse().expect(USAGE);
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["check", seeds] => check(number(seeds)),
        ["hashes", topic, first, end] => print_hashes(topic, number(first)..number(end)),
        ["show", topic, seed] => print!("{}", generate(topic, number(seed))),
        ["play", ref files @ ..] => files.iter().copied().for_each(play),
        _ => {
            eprintln!("{USAGE}");
            std::process::exit(2)
        }
    }
}

fn play(file: &str) {
    let summary = verdict::judge(&std::fs::read_to_string(file).expect(file));
    println!("{file}: {} calls done, hash {:x?}", summary.done.len(), summary.hash);
}

/// A line for each seed, begun before it is played so that a crash can be traced.
fn print_hashes(topic: &str, seeds: std::ops::Range<u64>) {
    for seed in seeds {
        println!("{topic} {seed}");
        println!("{:x?}", verdict::judge(&generate(topic, seed)).hash);
    }
}

fn check(seeds: u64) {
    assert_eq!(functions_left_out(), [""; 0], "topics.txt must have every function");
    for topic in topics() {
        check_settings_agree(topic, seeds);
    }
    check_starved(seeds);
    (0..seeds).for_each(round_trip::check);
    println!("ok {seeds} round trips");
}

/// The library reads its settings once, so each has a process.
fn check_settings_agree(topic: &str, seeds: u64) {
    let start = |(level, threads)| {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["hashes", topic, "0", &seeds.to_string()]).stdout(Stdio::piped());
        command.env("TEXELGL_SIMD", level).env("TEXELGL_THREADS", threads).spawn().unwrap()
    };
    let [scalar, vector] = [("scalar", "1"), ("", "3")].map(start).map(|child| {
        let output = child.wait_with_output().unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        assert!(
            output.status.success(),
            "see `sequences show {}`",
            text.lines().last().unwrap_or("")
        );
        text
    });
    let differing = scalar.lines().zip(vector.lines()).position(|(one, other)| one != other);
    assert_eq!(
        differing.map(|line| line / 2),
        None,
        "vector code differs, at this seed of {topic}"
    );
    println!(
        "ok {seeds} sequences of {topic}, in scalar code on one thread and vector code on three"
    );
}

/// Fails each allocation of each call, or for the odd seeds of every fifth call, since the
/// comparison ends where a draw runs out.
fn check_starved(seeds: u64) {
    let (mut shortages, mut worked) = (0, BTreeSet::new());
    for (topic, seed) in topics().flat_map(|topic| (0..seeds).map(move |seed| (topic, seed))) {
        let sequence = generate(topic, seed);
        let starved = |index: usize| seed % 2 == 0 || (index as u64 + seed) % 5 == 0;
        let lines = sequence.lines().enumerate();
        let lines: Vec<_> = lines
            .flat_map(|(index, it)| [if starved(index) { "starve" } else { "" }, it])
            .collect();
        let file = std::env::temp_dir().join("texelgl-starved.txt");
        std::fs::write(&file, lines.join("\n")).unwrap();
        let summary = verdict::judge(&lines.join("\n"));
        shortages += summary.shortages;
        worked.extend(
            summary.done.iter().filter_map(|it| lines[*it].split(' ').next().map(String::from)),
        );
    }
    assert!(shortages > 0, "no allocation failed, so the library does not use our malloc");
    println!(
        "ok {shortages} failed allocations; {} of {} functions have worked",
        worked.len(),
        FUNCTIONS.len()
    );
    if std::env::var_os("IDLE").is_some() {
        println!("{:?}", FUNCTIONS.keys().filter(|it| !worked.contains(**it)).collect::<Vec<_>>());
    }
}
