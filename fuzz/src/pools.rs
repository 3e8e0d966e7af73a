//! The arguments that each parameter is given, by the rules of `pools.txt`.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use fastrand::Rng;
use wildmatch::WildMatch;

use crate::catalog::{ENUMS, FUNCTIONS, Function, Parameter, Type};

/// The latest arguments, by the name of their parameter.
pub type History<'a> = HashMap<&'static str, &'a str>;

/// One of its choices is drawn, and then one of that choice's words.
type Pool = Vec<Vec<&'static str>>;

struct Rule {
    /// It applies only if the latest argument of this name is one of these.
    condition: Option<(&'static str, HashSet<&'static str>)>,
    pool: Pool,
}

struct Rules {
    named: HashMap<&'static str, Pool>,
    all: Vec<Rule>,
    /// By function and parameter, the places in `all` of the rules that may apply.
    of: HashMap<(&'static str, &'static str), Vec<usize>>,
}

static RULES: LazyLock<Rules> = LazyLock::new(|| {
    let mut rules = Rules { named: HashMap::new(), all: Vec::new(), of: HashMap::new() };
    for line in meaningful_lines(include_str!("../pools.txt")) {
        let (head, items) = line.split_once(" = ").expect("a rule has an =");
        let pool = rules.pool(items.split_whitespace());
        let head: Vec<_> = head.split_whitespace().collect();
        let [functions, parameters, ref condition @ ..] = head[..] else {
            rules.named.insert(head[0], pool);
            continue;
        };
        let condition = condition.split_first().map(|(name, items)| {
            (*name, rules.pool(items.iter().copied()).into_iter().flatten().collect())
        });
        let is_meant = matcher(parameters);
        for function in functions_like(functions) {
            for parameter in function.parameters.iter().filter(|it| is_meant(it.name)) {
                rules.of.entry((function.name, parameter.name)).or_default().push(rules.all.len());
            }
        }
        rules.all.push(Rule { condition, pool });
    }
    rules
});

impl Rules {
    fn pool(&self, items: impl Iterator<Item = &'static str>) -> Pool {
        let choices = |item: &'static str| match item {
            _ if item.starts_with('@') => self.named[item].clone(),
            _ if item.contains(['*', '?']) => vec![enums_like(item)],
            _ => {
                let is_word = |it| it == "null" || crate::call::number(it).is_some();
                assert!(item.split('|').all(is_word), "{item} is no number and no enum");
                vec![item.split('|').collect()]
            }
        };
        items.flat_map(choices).collect()
    }
}

/// Without comments. A line that starts with spaces goes on from the one before.
pub fn meaningful_lines(text: &str) -> impl Iterator<Item = &'static str> {
    let joined = text.replace("\n  ", " ").leak();
    joined.lines().filter(|line| !line.is_empty() && !line.starts_with('#'))
}

/// A pattern has alternatives between `|`, with `*` and `?` in them.
fn matcher(pattern: &str) -> impl Fn(&str) -> bool + use<> {
    let alternatives: Vec<_> = pattern.split('|').map(WildMatch::new).collect();
    move |name| alternatives.iter().any(|it| it.matches(name))
}

pub fn functions_like(pattern: &str) -> Vec<&'static Function> {
    let matches = matcher(pattern);
    let found: Vec<_> = FUNCTIONS.values().filter(|it| matches(it.name)).collect();
    assert!(!found.is_empty(), "no function is like {pattern}");
    found
}

/// Only a pattern that ends like an extension's enum finds those.
fn enums_like(pattern: &str) -> Vec<&'static str> {
    let (matches, takes_any) =
        (matcher(pattern), pattern.ends_with("EXT") || pattern.ends_with("3DFX"));
    let mut found: Vec<_> =
        ENUMS.iter().filter(|it| (it.1.1 || takes_any) && matches(it.0)).map(|it| *it.0).collect();
    assert!(!found.is_empty(), "no enum is like {pattern}");
    found.sort_unstable();
    found
}

/// The name under which an argument is remembered.
pub fn role(function: &Function, parameter: &Parameter) -> &'static str {
    match parameter.name {
        "internalformat" => "internal",
        "format" if function.name.starts_with("Compressed") => "internal",
        name => name,
    }
}

/// Mostly an argument that suits the parameter and the calls before; with a chance of one in
/// `tameness`, an extreme.
pub fn draw<'a>(
    function: &Function,
    parameter: &Parameter,
    history: &History<'a>,
    random: &mut Rng,
    tameness: u32,
) -> &'a str {
    let applies = |rule: &&Rule| {
        let holds = |(name, words): &(_, HashSet<&str>)| {
            history.get(name).is_some_and(|it| words.contains(it))
        };
        rule.condition.as_ref().is_none_or(holds)
    };
    let places = RULES.of.get(&(function.name, parameter.name)).into_iter().flatten();
    let own = places.map(|place| &RULES.all[*place]).find(applies).map(|rule| &rule.pool);
    let (usual, extreme) = match parameter.of {
        Type::Float | Type::Double => ("@float", "@extreme_float"),
        Type::Enum => ("@any_enum", "@any_enum"),
        Type::Integer(8, _) | Type::Void | Type::Address => ("@integer", "@extreme_offset"),
        Type::Integer(..) => ("@integer", "@extreme"),
    };
    let is_extreme = random.u32(..tameness) == 0;
    let pool = if is_extreme { &RULES.named[extreme] } else { own.unwrap_or(&RULES.named[usual]) };
    // Calls that work on one thing name it alike.
    let role = role(function, parameter);
    let repeats = match role {
        "target" | "internal" | "level" => random.u8(..12) != 0,
        "texture" | "buffer" | "list" | "query" => random.u8(..4) != 0,
        "width" | "height" | "depth" | "size" => random.bool(),
        _ => false,
    };
    let latest = history.get(role).filter(|_| repeats);
    match latest.filter(|word| pool.iter().any(|choice| choice.iter().any(|it| it == *word))) {
        Some(word) => word,
        None => {
            let choice = random.choice(pool).unwrap();
            random.choice(choice).unwrap()
        }
    }
}
