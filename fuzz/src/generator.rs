//! Writes and changes sequences, from the phrases of `topics.txt`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;

use crate::catalog::{FUNCTIONS, Function, Passed, Type};
use crate::pools::{History, draw, functions_like, meaningful_lines, role};

const MOST_LINES: usize = 120;

enum Step {
    /// One of the functions, with the first of its arguments; `_` leaves one open.
    Call(Vec<&'static Function>, Vec<&'static str>),
    Verbatim(&'static str),
}

type Phrase = Vec<Step>;

/// The first phrase of each opens its sequences.
static TOPICS: LazyLock<BTreeMap<&str, Vec<Phrase>>> = LazyLock::new(|| {
    let step = |text: &'static str| match text.split(' ').collect::<Vec<_>>()[..] {
        ["switch" | "starve", ..] => Step::Verbatim(text),
        ref words => Step::Call(functions_like(words[0]), words[1..].to_vec()),
    };
    let (mut topics, mut names) = (BTreeMap::<_, Vec<_>>::new(), "");
    for line in meaningful_lines(include_str!("../topics.txt")) {
        match line.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
            Some(heading) => names = heading,
            None => names.split(' ').for_each(|name| {
                let phrase = line.split(';').map(str::trim).map(step).collect();
                topics.entry(name).or_default().push(phrase);
            }),
        }
    }
    topics
});

pub fn topics() -> impl Iterator<Item = &'static str> {
    TOPICS.keys().copied()
}

/// The functions that no phrase has, except as one of all.
pub fn functions_left_out() -> Vec<&'static str> {
    let mut names: Vec<_> = FUNCTIONS.keys().copied().collect();
    for step in TOPICS.values().flatten().flatten() {
        if let Step::Call(functions, _) = step
            && functions.len() < FUNCTIONS.len()
        {
            names.retain(|name| functions.iter().all(|it| it.name != *name));
        }
    }
    names
}

pub fn generate(topic: &str, seed: u64) -> String {
    let mut writer = Writer::new(topic, "", seed);
    while writer.lines.len() < MOST_LINES / 2 {
        writer.insert_phrase(writer.lines.len());
    }
    writer.text(usize::MAX)
}

/// A sequence much like `old`, of at most `most` bytes.
pub fn mutate(topic: &str, old: &str, seed: u64, most: usize) -> String {
    if old.lines().count() < 3 {
        let new = generate(topic, seed);
        return Writer::new(topic, &new, seed).text(most);
    }
    let mut writer = Writer::new(topic, old, seed);
    for _ in 0..writer.random.u8(1..5) {
        let len = writer.lines.len();
        let [one, other] = [(); 2].map(|()| writer.random.usize(..len));
        match writer.random.u8(..10) {
            0..3 => writer.insert_phrase(one + 1),
            3 if len > 1 => _ = writer.lines.drain(one.max(1)..len.min(one + 1 + other % 6)),
            4 => writer.lines.insert(other, writer.lines[one].clone()),
            5 => writer.lines.insert(one, "starve".into()),
            _ => writer.change_argument(one),
        }
    }
    writer.text(most)
}

struct Writer {
    phrases: &'static [Phrase],
    lines: Vec<String>,
    random: Rng,
}

impl Writer {
    fn new(topic: &str, text: &str, seed: u64) -> Self {
        let lines = text.lines().filter(|line| line.is_ascii()).map(String::from).collect();
        let mut writer = Self { phrases: &TOPICS[topic], lines, random: Rng::with_seed(seed) };
        if writer.lines.is_empty() {
            writer.insert(&writer.phrases[0], 0);
        }
        writer
    }

    fn text(&self, most: usize) -> String {
        let mut text = String::new();
        for line in self.lines.iter().take(MOST_LINES) {
            if text.len() + line.len() < most {
                text.extend([line, "\n"]);
            }
        }
        text
    }

    fn insert_phrase(&mut self, place: usize) {
        let phrase = self.random.choice(&self.phrases[1..]).unwrap();
        self.insert(phrase, place);
    }

    fn insert(&mut self, phrase: &Phrase, place: usize) {
        for (place, step) in (place..).zip(phrase) {
            let line = match step {
                Step::Verbatim(line) => line.to_string(),
                Step::Call(functions, given) => {
                    let function = self.random.choice(functions).unwrap();
                    self.call(function, given, place, 48)
                }
            };
            self.lines.insert(place, line);
        }
    }

    fn change_argument(&mut self, place: usize) {
        let line = self.lines[place].clone();
        let mut words: Vec<_> = line.split(' ').collect();
        let Some(function) = FUNCTIONS.get(words[0]).filter(|_| words.len() > 1) else { return };
        let index = self.random.usize(1..words.len());
        let step = *self.random.choice(&[-1, 1, -4, 4]).unwrap();
        let nudged = words[index].parse::<i64>().map(|it| it.saturating_add(step).to_string());
        words[index] = nudged.as_deref().ok().filter(|_| self.random.bool()).unwrap_or("_");
        self.lines[place] = self.call(function, &words[1..], place, 5);
    }

    /// A line for the given place, with the arguments that are open drawn.
    fn call(&mut self, function: &Function, given: &[&str], place: usize, tameness: u32) -> String {
        let (random, mut history) = (&mut self.random, History::new());
        for line in &self.lines[place.saturating_sub(12)..place] {
            let mut words = line.split(' ');
            if let Some(earlier) = FUNCTIONS.get(words.next().unwrap_or_default()) {
                history.extend(earlier.parameters.iter().map(|it| role(earlier, it)).zip(words));
            }
        }
        let mut line = function.name.to_owned();
        for (index, parameter) in function.parameters.iter().enumerate() {
            let is_array = parameter.passed == Passed::ToRead
                && (parameter.of != Type::Void || parameter.name == "indices");
            let count = if is_array { random.usize(1..8) } else { 1 };
            let mut words: Vec<_> = match given.get(index).filter(|it| **it != "_") {
                Some(word) => vec![*word],
                None if parameter.passed != Passed::ByValue && random.u8(..24) == 0 => vec!["null"],
                None => (0..count)
                    .map(|_| draw(function, parameter, &history, random, tameness))
                    .collect(),
            };
            if words.contains(&"null") {
                words = vec!["null"];
            }
            history.insert(role(function, parameter), words[0]);
            line.extend([" ", &words.join(",")]);
        }
        line
    }
}
